package org.cutsurf.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;

/**
 * How one constraint stands at its owner's decision.
 *
 * @param agent its owner; empty if it is shared
 * @param report what the result says of it
 * @param inequality its function; empty for an equality or a constraint on totals
 * @param isEquality whether it binds whatever its price
 * @param decision where its owner ended
 * @param relativeValue its value as a share of the size of its terms, so that constraints can be compared
 */
record ConstraintState(
        String agent,
        Result.ConstraintReport report,
        Optional<RobustFunction> inequality,
        boolean isEquality,
        double[] decision,
        double relativeValue) {
    /**
     * Without prices, a constraint counts as binding this near its limit: the paper's method stops about so far off.
     */
    private static final double NEAR = 1e-2;

    /** Violated ones first, then by price, then by nearness to the limit. */
    static final Comparator<ConstraintState> BY_IMPORTANCE = Comparator.comparing(
                    (ConstraintState one) -> !one.isViolated())
            .thenComparingDouble(one -> -Math.abs(one.report().price().orElse(0)))
            .thenComparingDouble(one -> -one.relativeValue());

    static ConstraintState of(String agent, Result.ConstraintReport report, RobustFunction inequality, double[] x) {
        UncertainFunction function = inequality.function();
        double[] worst = SolvedProblem.scenario(inequality, report.worstCase());
        int[] support = function.support();
        double[] gradient = new double[support.length];
        function.gradient(x, worst, gradient);
        // A function that does not know its terms still shows their size by its slopes.
        double bySlopes = IntStream.range(0, support.length)
                .mapToDouble(k -> Math.abs(gradient[k] * x[support[k]]))
                .sum();
        double size = Math.max(function.termSize(x, worst), Double.isFinite(bySlopes) ? bySlopes : 0);
        return new ConstraintState(agent, report, Optional.of(inequality), false, x, share(report.value(), size));
    }

    static ConstraintState of(Result.ConstraintReport report, Coupling coupling, double[] shared) {
        double size = Math.abs(coupling.common().value(shared));
        return new ConstraintState(
                "", report, Optional.empty(), coupling.isEquality(), shared, share(report.value(), size));
    }

    static ConstraintState ofEquality(String agent, Result.ConstraintReport report, double[] x) {
        return new ConstraintState(agent, report, Optional.empty(), true, x, 0);
    }

    private static double share(double value, double size) {
        return value / (size > 0 ? size : 1);
    }

    /** Returns the value, or 0 if the constraint holds and is at its limit but for rounding. */
    double valueWithoutNoise() {
        return report.proven() && Math.abs(relativeValue) <= Problem.TOLERANCE ? 0 : report.value();
    }

    boolean isViolated() {
        return !report.proven() && (isEquality || report.value() > 0);
    }

    boolean binds() {
        return isEquality
                || isViolated()
                || (report.price().isPresent() ? report.price().getAsDouble() != 0 : relativeValue > -NEAR);
    }

    boolean isUncertain() {
        return inequality.isPresent() && !inequality.get().isCertain();
    }
}
