package org.cutsurf.formats.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.YamlTree;
import org.cutsurf.modeling.Constraints;
import org.cutsurf.modeling.Names;
import org.cutsurf.modeling.Scope;

/** One reading of one problem file. */
final class ProblemFile {
    private static final int FORMAT = 1;

    private static final List<String> KEYS = List.of(
            "$schema",
            "format",
            "name",
            "convex",
            "parameters",
            "variables",
            "totals",
            "constraints",
            "agents",
            "network");

    private final Path path;
    private final Tables tables;
    private final ConstraintSection constraints;
    private final Consumer<String> notices;

    ProblemFile(Path path, Supplier<Map<String, ConstraintType>> types, Consumer<String> notices) {
        this.notices = notices;
        this.path = path;
        this.tables = new Tables(path);
        this.constraints = new ConstraintSection(types);
    }

    /** Reads all agents, or on a node of a cluster those that are wanted. */
    Problem read(Optional<Predicate<String>> wantedAgents) {
        Mapping file = YamlTree.read(path).asMapping("a problem");
        checkFormat(file);
        checkKeys(file);
        Formulas formulas = new Formulas(new Scope(), tables, "");
        if (isDeclaredConvex(file)) {
            formulas.scope().declareConvex();
        }
        new ParameterSection(file, tables).declare(formulas);
        VariableSection.declare(file, formulas);
        declareTotals(file, formulas);
        Constraints shared = constraints.readShared(file, formulas);
        AgentSection agents =
                new AgentSection(file, formulas, tables, item -> new AgentItem(item, tables, constraints, notices));
        List<Agent> compiled = agents.read(wantedAgents.orElse(name -> true));
        if (wantedAgents.isEmpty() || compiled.size() == agents.names().size()) {
            requireVariables(file, formulas.scope(), compiled);
        }
        // A node's file may leave out the agents of other nodes, and still name them in links.
        Optional<Set<String>> linkable = wantedAgents.isEmpty() ? Optional.of(agents.names()) : Optional.empty();
        return new Problem(
                name(file),
                agents.sense(),
                formulas.scope().variables(),
                shared.inequalities(),
                shared.equalities(),
                compiled,
                new NetworkSection(formulas, linkable).read(file),
                formulas.scope().totals(),
                formulas.scope().couplings(),
                Optional.empty());
    }

    private static void declareTotals(Mapping file, Formulas formulas) {
        for (Node item : Lists.oneOrMany(file, "totals")) {
            Names names = formulas.names(item.asScalar("a total"));
            formulas.declare(item, () -> formulas.scope().totals(names));
        }
    }

    /** With totals, the file of a node may hold an agent that decides nothing and only adds its load. */
    private static void requireVariables(Mapping file, Scope shared, List<Agent> agents) {
        if (shared.variables().isEmpty()
                && shared.totals().isEmpty()
                && agents.stream().allMatch(agent -> agent.variables().isEmpty())) {
            throw file.get("variables")
                    .orElse(file)
                    .error("a problem needs at least one variable, in 'variables' here or in an agent");
        }
    }

    private static void checkFormat(Mapping file) {
        Optional<Node> format = file.get("format");
        if (format.isEmpty()) {
            return;
        }
        String number = format.get().asScalar("'format'").text().strip().replaceFirst("\\.0$", "");
        if (!number.matches("[1-9]\\d{0,8}")) {
            throw format.get().error("the format is a whole number, such as " + FORMAT);
        }
        if (Integer.parseInt(number) > FORMAT) {
            throw format.get()
                    .error("the file has format " + number + ", but this release reads only format " + FORMAT
                            + "; use a newer cutsurf");
        }
    }

    private static void checkKeys(Mapping file) {
        for (Mapping.Entry entry : file.entries()) {
            String key = entry.key().text();
            if (!KEYS.contains(key) && AgentItem.KEYS.contains(key)) {
                throw entry.key().error("'" + key + "' belongs to an agent: move it into an item of 'agents'");
            }
        }
        file.allowOnly(KEYS);
    }

    private static boolean isDeclaredConvex(Mapping file) {
        Optional<Node> convex = file.get("convex");
        String answer =
                convex.isEmpty() ? "false" : convex.get().asScalar("'convex'").text();
        if (!answer.equalsIgnoreCase("true") && !answer.equalsIgnoreCase("false")) {
            throw convex.orElseThrow()
                    .error("expected true or false for 'convex', but found " + Wording.quoted(answer));
        }
        return answer.equalsIgnoreCase("true");
    }

    private String name(Mapping file) {
        Optional<Node> name = file.get("name");
        if (name.isPresent()) {
            return Labels.of(name.get().asScalar("'name'").text(), name.get().place());
        }
        String fileName = String.valueOf(path.getFileName());
        int extension = fileName.lastIndexOf('.');
        return extension > 0 ? fileName.substring(0, extension) : fileName;
    }
}
