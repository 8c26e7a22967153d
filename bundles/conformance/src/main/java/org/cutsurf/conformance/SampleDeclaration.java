package org.cutsurf.conformance;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;

/** One use of a constraint type in the {@link Plane}, by an agent whose y lies in [-1, 1]. */
record SampleDeclaration(Map<String, String> arguments) implements ConstraintType.Declaration {
    private static final Uncertainty RANGE = Uncertainty.interval("y", -1, 1);

    @Override
    public Set<String> keys() {
        return arguments.keySet();
    }

    @Override
    public String text(String key) {
        String text = arguments.get(key);
        if (text == null) {
            throw new BadInputException("the key '" + key + "' is missing");
        }
        return text;
    }

    @Override
    public double number(String key) {
        return Double.parseDouble(text(key));
    }

    @Override
    public List<Variable> variables() {
        return Plane.VARIABLES;
    }

    @Override
    public Uncertainty uncertainty(List<String> names) {
        if (!RANGE.names().containsAll(names)) {
            throw new BadInputException("the only uncertain name is y, but the type asked for " + names);
        }
        return names.isEmpty() ? Uncertainty.NONE : RANGE;
    }

    @Override
    public RobustFunction compile(String inequality) {
        return Plane.constraint(inequality, RANGE);
    }
}
