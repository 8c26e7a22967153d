package org.cutsurf.dpg;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.dpg.termination.Flood;

/**
 * The step length as a function of the round: the user's formula, or a/t.
 *
 * <p>The paper's convergence proof asks for steps whose squares have a finite sum. Its own 1/sqrt(t) has none; a/t has.
 * But the steps a/t add up only to a * ln t, so a has to be of the size of the way to go.
 */
final class StepRule {
    static final Setting STEP = new Setting(
            "step", "auto", "the step length in round t, such as 1/sqrt(t); auto is a/t, with a from the problem");

    /**
     * Agents stay apart by about the step length times the slope of their costs. With a times the slope above this, they
     * might not come within the paper's 1e-2 of one another in its 1e7 rounds.
     */
    private static final double LARGEST_FOR_CONSENSUS = 1e4;

    /** A cost that is flat in the middle of the box need not be so at the optimum. */
    private static final double LEAST_SLOPE = 10;

    private static final int REACH = 0;
    private static final int SLOPE = 1;

    private final Session session;
    private final Optional<DoubleUnaryOperator> formula;

    StepRule(Session session) {
        this.session = session;
        String text = STEP.text(session.settings());
        formula = text.equals(STEP.fallback()) ? Optional.empty() : Optional.of(checked(text));
    }

    private DoubleUnaryOperator checked(String text) {
        DoubleUnaryOperator compiled = session.formula(text, "t");
        DoubleUnaryOperator checked = round -> {
            double step = compiled.applyAsDouble(round);
            if (!(step >= 0 && step < Double.POSITIVE_INFINITY) || (round == 1 && step == 0)) {
                throw new BadInputException("the setting 'step' must be positive and finite, but '" + text + "' is "
                        + step + " at t = " + (long) round);
            }
            return step;
        };
        double unused = checked.applyAsDouble(1);
        return checked;
    }

    /** Returns the rule for the restriction as it now stands. Collective: all agents must take the same steps. */
    DoubleUnaryOperator agree() {
        if (formula.isPresent()) {
            return formula.get();
        }
        Restriction restriction = session.restriction();
        double[][] sizes = restriction.parts().stream()
                .map(part -> sizes(part, restriction.lower(), restriction.upper()))
                .toArray(double[][]::new);
        Flood.maxima(session.network(), sizes);
        int agents = session.network().agents().size();
        // The usual choice: the way to go over the length of the gradient, which is 1/sqrt(m).
        double usual = Math.sqrt(agents) * sizes[0][REACH];
        double largest = agents == 1 ? usual : LARGEST_FOR_CONSENSUS / Math.max(LEAST_SLOPE, sizes[0][SLOPE]);
        // The stop tests are absolute, so a shorter first step would pass for convergence.
        double scale = Math.max(Math.sqrt(agents), Math.min(usual, largest));
        return round -> scale / round;
    }

    /**
     * Measures the tangent of one agent's cost in the middle of the box: the way along it to a corner, in (x, u), and
     * its slope.
     */
    private static double[] sizes(Restriction.Part part, double[] lower, double[] upper) {
        double[] middle = new double[lower.length];
        double radius = 0;
        for (int k = 0; k < lower.length; k++) {
            middle[k] = lower[k] + (upper[k] - lower[k]) / 2;
            radius = Math.hypot(radius, upper[k] - middle[k]);
        }
        double[] sizes = {radius, 0};
        for (Cut cut : part.cost().map(Requirement::cuts).orElse(List.of())) {
            int[] support = cut.function().support();
            double[] gradient = new double[support.length];
            cut.function().gradient(middle, cut.scenario(), gradient);
            double rise = 0;
            double slope = 0;
            for (int k = 0; k < support.length; k++) {
                rise += Math.abs(gradient[k]) * (upper[support[k]] - middle[support[k]]);
                slope = Math.hypot(slope, gradient[k]);
            }
            if (Double.isFinite(rise)) {
                sizes[REACH] = Math.max(sizes[REACH], Math.hypot(radius, rise));
                sizes[SLOPE] = Math.max(sizes[SLOPE], slope);
            }
        }
        return sizes;
    }
}
