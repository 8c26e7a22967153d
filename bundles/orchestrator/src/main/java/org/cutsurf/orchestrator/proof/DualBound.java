package org.cutsurf.orchestrator.proof;

import java.util.BitSet;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/**
 * The tangent of the Lagrangian at a common point, enclosed in intervals, and its least value in a box.
 *
 * <p>With costs that value is a lower bound. Without them, a positive one proves infeasibility. Both rest on convexity.
 *
 * @param sizes for each variable, the size of the terms that add up to its gradient
 * @param rigorous whether every function gave an enclosure
 */
record DualBound(
        double[] point,
        Multipliers multipliers,
        double value,
        Interval[] gradient,
        double[] sizes,
        boolean rigorous,
        WorkingBox box) {

    /** The relative error of one addition, and a little more. */
    private static final double ROUNDING = 0x1.01p-53;

    /** A sum this small beside its terms is zero, as far as an inner solver can make it. */
    private static final double CANCELLED = 1e-10;

    static DualBound of(Session session, WorkingBox box, double[] x, Multipliers multipliers, boolean withCosts) {
        List<Restriction.Part> parts = session.restriction().parts();
        double[] total = new double[TangentSum.GRADIENT + TangentSum.PER_VARIABLE * x.length];
        session.network()
                .reduce(
                        total.length,
                        total,
                        (agent, sum) -> add(
                                parts.get(agent), multipliers.parts().get(agent), withCosts, new TangentSum(x, sum)));

        // The network joins partial sums to the nearest double, fewer times than there are agents.
        double error = (session.network().agents().size() - 1) * ROUNDING;
        double value = -Interval.sumUp(total[TangentSum.NEGATED_VALUE], error * total[TangentSum.VALUE_SIZE]);
        Interval[] gradient = new Interval[x.length];
        double[] sizes = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            int at = TangentSum.GRADIENT + TangentSum.PER_VARIABLE * j;
            sizes[j] = total[at + 2];
            gradient[j] = new Interval(
                    -Interval.sumUp(total[at], error * sizes[j]), Interval.sumUp(total[at + 1], error * sizes[j]));
        }
        boolean valid = total[TangentSum.INVALID] == 0;
        return new DualBound(
                x,
                multipliers,
                valid ? value : Double.NEGATIVE_INFINITY,
                gradient,
                sizes,
                total[TangentSum.ESTIMATED] == 0,
                box);
    }

    private static void add(Restriction.Part part, Multipliers.Part multipliers, boolean withCosts, TangentSum sum) {
        List<Requirement> requirements = part.requirements();
        for (int k = 0; k < requirements.size(); k++) {
            boolean isCost = k == 0 && part.cost().isPresent();
            if (withCosts || !isCost) {
                sum.addCuts(requirements.get(k), multipliers.cuts().get(k), isCost);
            }
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            sum.addEquality(part.equalities().get(k), multipliers.equalities()[k]);
        }
    }

    DualBound in(WorkingBox other) {
        return new DualBound(point, multipliers, value, gradient, sizes, rigorous, other);
    }

    double least() {
        Interval least = Interval.of(value);
        for (int j = 0; j < point.length; j++) {
            least = least.plus(
                    gradient[j].times(new Interval(box.lower()[j], box.upper()[j]).minus(Interval.of(point[j]))));
        }
        return Double.isNaN(least.lower()) ? Double.NEGATIVE_INFINITY : least.lower();
    }

    /**
     * Tells whether the slopes that lead to working bounds are what cancellation left over. A point far enough out to
     * escape such a proof would meet its constraints only through their relative tolerance.
     */
    boolean leansOnlyByRounding() {
        return leaning().stream().allMatch(j -> gradient[j].magnitude() <= CANCELLED * sizes[j]);
    }

    /** Returns the variables in which the tangent may go on falling beyond a working bound. */
    BitSet leaning() {
        BitSet leaning = new BitSet();
        for (int j = 0; j < point.length; j++) {
            leaning.set(
                    j,
                    (box.isWorking(j, false) && gradient[j].upper() > 0)
                            || (box.isWorking(j, true) && gradient[j].lower() < 0));
        }
        return leaning;
    }
}
