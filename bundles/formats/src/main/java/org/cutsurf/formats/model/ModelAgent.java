package org.cutsurf.formats.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.formats.tree.Node;

/**
 * What a model file gives to an agent. Its functions number the shared variables first, and then its own.
 *
 * @param variables the columns that are no shared variables, in the file's order
 * @param sense as the file states it
 * @param cost negated if the objective is maximised; empty if the objective is
 * @param constraints the inequalities, and the file's bounds on shared variables
 * @param equalities the rows whose limits are equal
 */
public record ModelAgent(
        List<Variable> variables,
        Sense sense,
        Optional<RobustFunction> cost,
        List<RobustFunction> constraints,
        List<Equality> equalities) {
    /**
     * Reads the {@code model} of an agent in a problem file.
     *
     * @param vary the agent's {@code vary}, if it has one
     * @param notices hears which reading was taken where solvers read a file differently
     */
    public static ModelAgent read(Path file, List<Variable> shared, Optional<Node> vary, Consumer<String> notices) {
        Model model = ModelFile.read(file);
        Translation translation = new Translation(model, shared);
        ModelAgent agent = translation.agent(new VarySection(vary, model, translation.variables())::deviationsOf);
        model.notices.tell(notices);
        return agent;
    }
}
