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
     * Agents stay about one step length apart. With a above this, they might not come within the paper's 1e-2 of one
     * another in its 1e7 rounds.
     */
    private static final double LARGEST_FOR_CONSENSUS = 1e3;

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
        double[][] reaches = restriction.parts().stream()
                .map(part -> new double[] {reach(part, restriction.lower(), restriction.upper())})
                .toArray(double[][]::new);
        Flood.maxima(session.network(), reaches);
        int agents = session.network().agents().size();
        // The usual choice: the way to go over the length of the gradient, which is 1/sqrt(m).
        double scale = agents == 1 ? reaches[0][0] : Math.min(Math.sqrt(agents) * reaches[0][0], LARGEST_FOR_CONSENSUS);
        return round -> scale / round;
    }

    /** Estimates the way in (x, u) from the middle of the box to a corner, along the tangent of one agent's cost. */
    private static double reach(Restriction.Part part, double[] lower, double[] upper) {
        double[] middle = new double[lower.length];
        double radius = 0;
        for (int k = 0; k < lower.length; k++) {
            middle[k] = lower[k] + (upper[k] - lower[k]) / 2;
            radius = Math.hypot(radius, upper[k] - middle[k]);
        }
        double rise = 0;
        for (Cut cut : part.cost().map(Requirement::cuts).orElse(List.of())) {
            int[] support = cut.function().support();
            double[] gradient = new double[support.length];
            cut.function().gradient(middle, cut.scenario(), gradient);
            double sum = 0;
            for (int k = 0; k < support.length; k++) {
                sum += Math.abs(gradient[k]) * (upper[support[k]] - middle[support[k]]);
            }
            rise = Double.isFinite(sum) ? Math.max(rise, sum) : rise;
        }
        // The stop tests are absolute, so a shorter first step would pass for convergence.
        return Math.max(1, Math.hypot(radius, rise));
    }
}
