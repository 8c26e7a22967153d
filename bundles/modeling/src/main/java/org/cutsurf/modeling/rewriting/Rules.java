package org.cutsurf.modeling.rewriting;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.cutsurf.api.problem.DecisionRule;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Sum;

/**
 * An agent's affine decision rules. Wherever a formula names a variable that adapts, it gets the variable's nominal
 * value plus, for each uncertain value that is observed, a slope times that value's distance from its own nominal one.
 */
public final class Rules {
    /** By the variable's index, and then by the coordinate that is observed. */
    private final NavigableMap<Integer, NavigableMap<Integer, Slope>> rules = new TreeMap<>();

    private record Slope(int variable, double center) {}

    /** Lets a variable wait for one more coordinate. The slope is made only if that is news. */
    public void observe(int variable, int coordinate, double center, IntSupplier newSlope) {
        rules.computeIfAbsent(variable, key -> new TreeMap<>())
                .computeIfAbsent(coordinate, key -> new Slope(newSlope.getAsInt(), center));
    }

    /** Returns what a variable stands for: itself, unless it adapts. */
    public Node value(GraphBuilder builder, int variable) {
        NavigableMap<Integer, Slope> slopes = rules.isEmpty() ? null : rules.get(variable);
        if (slopes == null) {
            return builder.variable(variable);
        }
        Sum rule = builder.sum().add(1, builder.variable(variable));
        slopes.forEach((coordinate, slope) -> {
            Node deviation = builder.minus(builder.uncertain(coordinate), builder.constant(slope.center()));
            rule.add(1, builder.times(deviation, builder.variable(slope.variable())));
        });
        return rule.node();
    }

    /** Tells whether no variable adapts. */
    public boolean isEmpty() {
        return rules.isEmpty();
    }

    /** Returns the variables that adapt, in ascending order. */
    public int[] variables() {
        return rules.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns those of some variables that adapt. */
    public int[] among(int[] variables) {
        return Arrays.stream(variables).filter(rules::containsKey).toArray();
    }

    /** Returns the rules for a problem, given the name of each coordinate. */
    public List<DecisionRule> described(IntFunction<String> names) {
        return rules.entrySet().stream()
                .map(rule -> new DecisionRule(
                        rule.getKey(),
                        rule.getValue().keySet().stream().map(names::apply).toList(),
                        rule.getValue().values().stream()
                                .mapToInt(Slope::variable)
                                .toArray(),
                        rule.getValue().values().stream()
                                .mapToDouble(Slope::center)
                                .toArray()))
                .toList();
    }
}
