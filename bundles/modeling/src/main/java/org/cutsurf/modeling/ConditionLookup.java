package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Comparison;
import org.cutsurf.modeling.syntax.Syntax.Range;
import org.cutsurf.modeling.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of an index that can meet its loop's conditions, as a hash join does in a database.
 *
 * <p>In {@code for g in 1..n if at[g] == k} the side {@code at[g]} is a key: it depends on no index but g. The other is
 * a probe: it is known before g is. The values of g are grouped by their keys once, for all values of k and for all
 * agents that see the same table. The loop still tests every condition on what is found.
 */
final class ConditionLookup {
    private static final int[] NONE = {};

    private final Range range;
    private final List<String> outerIndices;
    private final List<Syntax> keys = new ArrayList<>();
    private final List<Syntax> probes = new ArrayList<>();
    private final Set<String> keyNames = new LinkedHashSet<>();
    private @Nullable Groups groups;

    /**
     * The values of the index by their keys.
     *
     * @param meanings what the names in the keys stood for
     * @param members null if some key is undefined
     */
    private record Groups(
            int first,
            int length,
            List<@Nullable Symbol> meanings,
            @Nullable Map<List<Double>, int[]> members) {}

    ConditionLookup(Syntax.Loops loops, int level, List<String> outerIndices) {
        this.range = loops.ranges().get(level);
        this.outerIndices = List.copyOf(outerIndices);
        Set<String> unknown = new HashSet<>();
        loops.ranges().subList(level, loops.ranges().size()).forEach(inner -> unknown.add(inner.index()));
        Set<String> others = new HashSet<>(unknown);
        others.addAll(outerIndices);
        others.remove(range.index());
        for (Comparison condition : loops.conditions()) {
            if (condition.relation() == Token.Kind.EQUAL || condition.relation() == Token.Kind.ASSIGN) {
                consider(condition.left(), condition.right(), others, unknown);
                consider(condition.right(), condition.left(), others, unknown);
            }
        }
    }

    private void consider(Syntax key, Syntax probe, Set<String> otherIndices, Set<String> unknownIndices) {
        Set<String> inKey = new HashSet<>();
        Set<String> inProbe = new HashSet<>();
        key.collectNames(inKey);
        probe.collectNames(inProbe);
        if (inKey.remove(range.index())
                && Collections.disjoint(inKey, otherIndices)
                && Collections.disjoint(inProbe, unknownIndices)) {
            keys.add(key);
            probes.add(probe);
            keyNames.addAll(inKey);
        }
    }

    boolean isInside(List<String> indices) {
        return outerIndices.equals(indices);
    }

    /** Returns the values worth trying, in ascending order; null if all are. */
    int @Nullable [] candidates(Indices indices, Symbols symbols, int first, int length) {
        if (keys.isEmpty()) {
            return null;
        }
        List<@Nullable Symbol> meanings = new ArrayList<>(keyNames.size());
        keyNames.forEach(name -> meanings.add(symbols.find(name)));
        Groups known = groups;
        if (known == null
                || known.first() != first
                || known.length() != length
                || !known.meanings().equals(meanings)) {
            known = new Groups(first, length, meanings, group(indices, first, length));
            groups = known;
        }
        Map<List<Double>, int[]> members = known.members();
        try {
            return members == null ? null : members.getOrDefault(values(probes, indices), NONE);
        } catch (ExpressionException undefined) {
            return null;
        }
    }

    /** An earlier condition may guard a side that is undefined, so only the loop itself may complain of one. */
    private @Nullable Map<List<Double>, int[]> group(Indices indices, int first, int length) {
        Map<List<Double>, IntStream.Builder> found = new HashMap<>();
        int level = outerIndices.size();
        try {
            indices.visit(
                    range,
                    first,
                    length,
                    null,
                    () -> found.computeIfAbsent(values(keys, indices), key -> IntStream.builder())
                            .add(indices.value(level)));
        } catch (ExpressionException undefined) {
            return null;
        }
        Map<List<Double>, int[]> members = new HashMap<>();
        found.forEach((key, values) -> members.put(key, values.build().toArray()));
        return members;
    }

    private static List<Double> values(List<Syntax> sides, Indices indices) {
        List<Double> values = new ArrayList<>(sides.size());
        // Adding zero turns -0 into 0, which == takes for the same number and equals does not.
        sides.forEach(side -> values.add(indices.evaluate(side) + 0.0));
        return values;
    }
}
