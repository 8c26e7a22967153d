package org.cutsurf.report;

import java.util.Comparator;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;

/**
 * How one constraint stands at its owner's decision.
 *
 * @param agent its owner; empty if it is shared
 * @param report what the result says of it
 * @param inequality its function; empty for an equality
 * @param decision where its owner ended
 * @param relativeValue its value as a share of the size of its terms, so that constraints can be compared
 */
record Standing(
        String agent,
        Result.ConstraintReport report,
        Optional<RobustFunction> inequality,
        double[] decision,
        double relativeValue) {
    /**
     * Without prices, a constraint counts as binding this near its limit: the paper's method stops about so far off.
     */
    private static final double NEAR = 1e-2;

    /** Violated ones first, then by price, then by nearness to the limit. */
    static final Comparator<Standing> BY_IMPORTANCE = Comparator.comparing((Standing one) -> !one.isViolated())
            .thenComparingDouble(one -> -Math.abs(one.report().price().orElse(0)))
            .thenComparingDouble(one -> -one.relativeValue());

    static Standing of(String agent, Result.ConstraintReport report, Optional<RobustFunction> inequality, double[] x) {
        if (inequality.isEmpty()) {
            return new Standing(agent, report, inequality, x, 0);
        }
        UncertainFunction function = inequality.get().function();
        double[] gradient = new double[function.support().length];
        function.gradient(x, Answer.scenario(inequality.get(), report.worstCase()), gradient);
        double size = Problem.size(function.support(), gradient, x);
        return new Standing(agent, report, inequality, x, report.value() / (size > 0 ? size : 1));
    }

    boolean isViolated() {
        return !report.proven() && (inequality.isEmpty() || report.value() > 0);
    }

    boolean binds() {
        return inequality.isEmpty()
                || isViolated()
                || (report.price().isPresent() ? report.price().getAsDouble() != 0 : relativeValue > -NEAR);
    }

    boolean isUncertain() {
        return inequality.isPresent() && !inequality.get().isCertain();
    }
}
