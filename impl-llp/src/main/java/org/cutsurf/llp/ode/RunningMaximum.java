package org.cutsurf.llp.ode;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Peaks;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the greatest value so far, the paper's chi, from one end of a range to the other.
 *
 * <p>Chi either rises with g, until the slope of g turns negative, or holds, until g overtakes it. Each phase is one
 * integration that stops at its event. Time runs from 0 to 1, whatever the range. The peaks are where chi stopped
 * rising, so a local maximum below an earlier one is not among them.
 */
final class RunningMaximum {
    /** Events are looked for this often; a spike narrower than that may be missed. */
    private static final double CHECK_INTERVAL = 1e-3;

    /** A fixed step cannot founder on a kink or an infinite slope, and its error is dropped at each event. */
    private static final double STEP = 1.0 / 64;

    private static final double EVENT_ACCURACY = 1e-15;
    private static final int EVENT_ITERATIONS = 500;

    /** The integrator refuses a shorter phase. */
    private static final double SHORTEST_PHASE = 1e-12;

    /** How far, relative to chi, g must exceed it; without that, a phase of holding would start at its own event. */
    private static final double LEAD = 1e-13;

    /** Keeps an event function off zero on a plateau, where the search for its root would not end. */
    private static final double LEAST = 1e-100;

    /** Stands in for an infinite slope. */
    private static final double STEEP = 1e100;

    private static final double DIFFERENCE_STEP = 6e-6;

    /** Ten for each check: more can only be rounding noise. */
    private static final int MOST_PHASES = 10_000;

    private final Profile profile;
    private final double lower;
    private final double upper;
    private final List<Peak> peaks = new ArrayList<>();
    private @Nullable Peak undefined;

    RunningMaximum(Profile profile, double lower, double upper) {
        this.profile = profile;
        this.lower = lower;
        this.upper = upper;
    }

    List<Peak> peaks() {
        double time = 0;
        boolean rising = lower < upper && slope(SHORTEST_PHASE) > LEAST;
        double chi = rising ? value(0) : record(0);
        for (int phase = 0; phase < MOST_PHASES && time < 1 - 2 * SHORTEST_PHASE && lower < upper; phase++) {
            ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(STEP);
            Phase equation = new Phase(rising);
            integrator.addEventDetector(equation);
            time = integrator
                    .integrate(equation, new ODEState(time + SHORTEST_PHASE, new double[] {chi}), 1)
                    .getTime();
            boolean overtaken = !rising && (time < 1 || value(1) > chi);
            boolean goesOn = overtaken && time < 1 - 2 * SHORTEST_PHASE && slope(time + SHORTEST_PHASE) > LEAST;
            if (rising || (overtaken && !goesOn)) {
                chi = Math.max(chi, record(time < 1 - 2 * SHORTEST_PHASE ? time : 1));
            }
            rising = goesOn;
        }
        if (undefined != null) {
            peaks.add(undefined);
        }
        peaks.sort(Peaks::highestFirst);
        return peaks;
    }

    private double record(double time) {
        double[] y = scenario(time);
        peaks.add(new Peak(y, Landscape.heightOf(profile.value(y))));
        return value(time);
    }

    private double[] scenario(double time) {
        return new double[] {time >= 1 ? upper : Math.min(upper, lower + time * (upper - lower))};
    }

    /** Returns g, made finite for the integrator; a scenario in which it is undefined is kept for the result. */
    private double value(double time) {
        double[] y = scenario(time);
        double height = Landscape.heightOf(profile.value(y));
        if (height == Double.POSITIVE_INFINITY) {
            undefined = new Peak(y, height);
        }
        return finite(height);
    }

    private double slope(double time) {
        if (!profile.hasDerivatives()) {
            double before = Math.max(0, time - DIFFERENCE_STEP);
            double after = Math.min(1, time + DIFFERENCE_STEP);
            return finite((value(after) - value(before)) / (after - before));
        }
        double[] gradient = new double[1];
        if (Double.isNaN(profile.gradient(scenario(time), gradient))) {
            return value(time);
        }
        return finite(gradient[0] * (upper - lower));
    }

    private static double finite(double number) {
        return Double.isNaN(number) ? 0 : Math.max(-STEEP, Math.min(STEEP, number));
    }

    /** The equation of one phase, and the event that ends it. */
    private final class Phase implements OrdinaryDifferentialEquation, ODEEventDetector {
        private final boolean rising;

        Phase(boolean rising) {
            this.rising = rising;
        }

        @Override
        public int getDimension() {
            return 1;
        }

        @Override
        public double[] computeDerivatives(double time, double[] chi) {
            return new double[] {rising ? slope(time) : 0};
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            if (rising) {
                return slope(state.getTime()) - LEAST;
            }
            double chi = state.getPrimaryState()[0];
            return (chi - value(state.getTime())) + LEAD * Math.abs(chi) + LEAST;
        }

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forward) -> CHECK_INTERVAL;
        }

        @Override
        public int getMaxIterationCount() {
            return EVENT_ITERATIONS;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(0, EVENT_ACCURACY, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            // Rounding can start a phase just past its event; only a fall through zero ends it.
            return (state, detector, increasing) -> increasing ? Action.CONTINUE : Action.STOP;
        }
    }
}
