package org.cutsurf.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/** How far a linear function of the uncertain values reaches on their set. */
final class Ranges {
    private Ranges() {}

    /** Returns the range of one coordinate, which gives a plot its axis. */
    static Interval along(Uncertainty uncertainty, int coordinate) {
        double[] weights = new double[uncertainty.dimension()];
        weights[coordinate] = 1;
        return of(uncertainty, weights);
    }

    /** Returns the range of a weighted sum. For a polytope or a region it is that over the box around the set. */
    static Interval of(Uncertainty uncertainty, double[] weights) {
        double least = 0;
        double most = 0;
        int offset = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            double[] own = Arrays.copyOfRange(weights, offset, offset + factor.dimension());
            most += greatest(factor, own);
            least -=
                    greatest(factor, DoubleStream.of(own).map(weight -> -weight).toArray());
            offset += factor.dimension();
        }
        return new Interval(Math.min(least, most), Math.max(least, most));
    }

    /** Tells whether {@link #of} gives the range itself, and not a wider one. */
    static boolean isExact(Uncertainty uncertainty) {
        return uncertainty.factors().stream()
                .noneMatch(factor -> factor instanceof UncertaintySet.Polytope
                        || factor.conicForm().isPresent());
    }

    /** The set's support function. */
    private static double greatest(UncertaintySet set, double[] weights) {
        if (set instanceof UncertaintySet.Ball ball) {
            return dot(weights, ball.center()) + ball.radius() * Math.sqrt(dot(weights, weights));
        }
        if (set instanceof UncertaintySet.Budget budget) {
            double[] sizes = DoubleStream.of(weights).map(Math::abs).sorted().toArray();
            return IntStream.range(0, sizes.length)
                    .mapToDouble(rank ->
                            sizes[sizes.length - 1 - rank] * Math.max(0, Math.min(1, budget.budget() - rank)))
                    .sum();
        }
        if (set instanceof UncertaintySet.Scenarios list) {
            return Stream.of(list.points())
                    .mapToDouble(point -> dot(weights, point))
                    .max()
                    .orElseThrow();
        }
        UncertaintySet.Box box = set.hull();
        return IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * (weights[k] > 0 ? box.upper() : box.lower())[k])
                .sum();
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> first[k] * second[k])
                .sum();
    }
}
