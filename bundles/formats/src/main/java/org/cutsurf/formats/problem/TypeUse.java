package org.cutsurf.formats.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.modeling.Constraints;

/** One {@code {type: ...}} constraint, as its type sees it. */
final class TypeUse implements ConstraintType.Declaration {
    private final Mapping arguments;
    private final Formulas formulas;

    TypeUse(Mapping arguments, Formulas formulas) {
        this.arguments = arguments;
        this.formulas = formulas;
    }

    @Override
    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        arguments.entries().forEach(entry -> keys.add(entry.key().text()));
        keys.remove("type");
        return keys;
    }

    @Override
    public String text(String key) {
        return argument(key).asScalar("'" + key + "'").text();
    }

    @Override
    public double number(String key) {
        return formulas.number(argument(key), "'" + key + "'");
    }

    @Override
    public List<Variable> variables() {
        return formulas.scope().variables();
    }

    @Override
    public Uncertainty uncertainty(List<String> names) {
        return formulas.scope().uncertainty(names);
    }

    @Override
    public RobustFunction compile(String inequality) {
        Constraints compiled = formulas.scope().constraints(inequality);
        if (compiled.inequalities().size() != 1 || !compiled.equalities().isEmpty()) {
            throw new BadInputException(Wording.quoted(inequality) + " is not a single inequality");
        }
        return compiled.inequalities().get(0);
    }

    private Node argument(String key) {
        return arguments.get(key).orElseThrow(() -> new BadInputException("the argument '" + key + "' is missing"));
    }
}
