package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Variable;

/**
 * The auxiliary variables that stand in for the linear arguments of logarithms and roots, with the domain for their
 * bounds. Functions that need the same one share it.
 */
public final class StandIns {
    private final Map<Definition, Integer> known = new HashMap<>();
    private final List<Equality> definitions = new ArrayList<>(0);

    private record Definition(List<Integer> support, List<Double> coefficients, double lower, double upper) {}

    /** Returns the index of a variable with some bounds that equals a weighted sum of earlier ones. */
    public int of(Variable wanted, int[] support, double[] coefficients, IntSupplier newVariable) {
        Definition definition = new Definition(
                Arrays.stream(support).boxed().toList(),
                Arrays.stream(coefficients).boxed().toList(),
                wanted.lower(),
                wanted.upper());
        return known.computeIfAbsent(definition, key -> {
            int[] variables = Arrays.copyOf(support, support.length + 1);
            double[] weights = Arrays.copyOf(coefficients, support.length + 1);
            variables[support.length] = newVariable.getAsInt();
            weights[support.length] = -1;
            definitions.add(
                    new Equality(wanted.name() + " lies in the domain of its log or sqrt", variables, weights, 0));
            return variables[support.length];
        });
    }

    /** Returns the equalities of the stand-ins that were made since the last call. */
    public List<Equality> takeDefinitions() {
        List<Equality> taken = List.copyOf(definitions);
        definitions.clear();
        return taken;
    }
}
