package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.Polynomial;

/**
 * A {@link Variation} as one solve reads it.
 *
 * @param scaled the deviation of each coefficient that has one
 * @param limit the deviation of the limit
 * @param joint the coefficients that move by the coordinates of a set of their own
 * @param sets that of the scaled coefficients and the limit, if any varies, and then that of the joint ones
 */
record Deviations(NavigableMap<Column, Double> scaled, double limit, List<Column> joint, List<UncertaintySet> sets) {
    private static final String LIMIT = "(limit)";

    Stream<Column> columns() {
        return Stream.concat(scaled.keySet().stream(), joint.stream());
    }

    /**
     * Adds the uncertain terms to a function, and returns the set of their scenarios.
     *
     * @param sign the factor with which the nominal expression enters the function
     */
    Uncertainty addTo(Polynomial function, double sign, Holdings holder) {
        List<String> names = new ArrayList<>();
        scaled.forEach((column, deviation) -> {
            function.plusUncertain(sign * deviation, names.size(), column.index());
            names.add(column.name());
        });
        if (limit > 0) {
            function.plusUncertain(-sign * limit, names.size());
            names.add(LIMIT);
        }
        for (Column column : joint) {
            function.plusUncertain(sign, names.size(), column.index());
            names.add(column.name());
        }
        holder.noteHiddenUse(columns().mapToInt(Column::index).toArray());
        return names.isEmpty() ? Uncertainty.NONE : new Uncertainty(names, sets);
    }
}
