package org.cutsurf.dpg.projection;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;

/**
 * Projects by Newton's method on the optimality conditions, which is sequential quadratic programming.
 *
 * <p>Each projection starts from the last one's point and multipliers, and then takes one or two steps. There is no
 * line search. A step that lands well outside the set leaves its tangent behind as a constraint instead, so the method
 * cannot cycle, and ends with contradictory tangents if the set is empty.
 */
final class NewtonProjector implements ProjectionSolver.Projector {
    /** The relative error at which to stop: well inside the 1e-9 that certain constraints are held to. */
    private static final double CONVERGED = 1e-12;

    /** Below this error Newton's method converges at once, unless noise stops it: a gradient by differences, say. */
    private static final double CLOSE = 1e-7;

    /** After this many close steps without progress, one near the least error will do; later, any. */
    private static final int MOST_SETBACKS = 5;

    /** Being stationary matters less than being feasible, so its error is weighted by this. */
    private static final double STATIONARITY_WEIGHT = 1e-2;

    /** Tangents this close to the set would only blur the last steps, unless those fail to converge. */
    private static final double WORTH_KEEPING = 1e-6;

    private static final int QUICK_STEPS = 4;

    /** Newton's method gains only a constant per step on an exponential, which overflows after about 700. */
    private static final int MOST_STEPS = 1000;

    /** Halving a step this often leaves nothing of it. */
    private static final int MOST_RETREATS = 60;

    /** How much nearer to a bound one step may go, if a function is singular there. */
    private static final double APPROACH = 0.1;

    private final OwnSet set;
    private final StepSolver solver;
    private final double[] lower;
    private final double[] upper;
    private final double[] trial;
    private final double[] previous;
    private final double[] hessian;
    private final double[] gradient;
    private final double[] step;
    private final double[] terms;
    private boolean started;

    NewtonProjector(Restriction.Part part, double[] lower, double[] upper, StepSolver solver) {
        int dimension = lower.length + 1;
        this.set = new OwnSet(part, lower, upper);
        this.solver = solver;
        this.lower = lower.clone();
        this.upper = upper.clone();
        trial = new double[dimension];
        previous = new double[dimension];
        hessian = new double[dimension * (dimension + 1) / 2];
        gradient = new double[dimension];
        step = new double[dimension];
        terms = new double[dimension];
    }

    @Override
    public boolean project(double[] point) {
        if (!started) {
            startNear(point);
        }
        set.forgetSlackRows();
        double leastError = Double.POSITIVE_INFINITY;
        int setbacks = 0;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            // The first step starts where the last one ended, so that one's curvature will do.
            if (steps > 0) {
                updateCurvature();
            }
            if (!findStep(point)) {
                return false;
            }
            set.keepTangents(trial, steps < QUICK_STEPS ? WORTH_KEEPING : CONVERGED);
            takeStep();
            double error = optimalityError(point);
            if (error <= CLOSE && set.mergeTangents()) {
                error = optimalityError(point);
            }
            setbacks += leastError <= CLOSE && error >= leastError ? 1 : 0;
            leastError = Math.min(leastError, error);
            boolean atNoise = setbacks >= MOST_SETBACKS && (error <= 2 * leastError || setbacks >= 4 * MOST_SETBACKS);
            if (error <= CONVERGED || atNoise) {
                break;
            }
        }
        System.arraycopy(trial, 0, point, 0, trial.length);
        return true;
    }

    /** Starts at the nearest point of the box, or on the way to its middle if some function is undefined there. */
    private void startNear(double[] target) {
        for (int k = 0; k < lower.length; k++) {
            trial[k] = lower[k] + (upper[k] - lower[k]) / 2;
        }
        trial[lower.length] = target[lower.length];
        Arrays.setAll(step, k -> target[k] - trial[k]);
        takeStep();
        started = true;
    }

    private void updateCurvature() {
        boolean curved = set.addCurvature(hessian);
        solver.setCurvature(hessian, curved && isFinite(hessian));
        if (curved) {
            Arrays.fill(hessian, 0);
        }
    }

    private boolean findStep(double[] target) {
        for (int k = 0; k < trial.length; k++) {
            gradient[k] = trial[k] - target[k];
        }
        return solver.solve(set.rows(), gradient, step);
    }

    /** Takes the step, or as much of it as stays where all functions have finite tangents. */
    private void takeStep() {
        for (int k = 0; k < trial.length; k++) {
            previous[k] = trial[k];
            trial[k] += step[k];
        }
        for (int k = 0; k < lower.length; k++) {
            trial[k] = trial[k] < lower[k] ? lower[k] : trial[k] > upper[k] ? upper[k] : trial[k];
        }
        if (set.moveTo(trial)) {
            return;
        }
        leaveBounds();
        for (int retreats = 0; !set.moveTo(trial); retreats++) {
            if (retreats > MOST_RETREATS) {
                throw new ArithmeticException("a cut has no finite value or slope near " + Arrays.toString(previous));
            }
            for (int k = 0; k < trial.length; k++) {
                trial[k] = retreats < MOST_RETREATS ? (trial[k] + previous[k]) / 2 : previous[k];
            }
        }
    }

    /** A function such as log(x) on [0, 1] is singular at a bound alone, so the other coordinates keep their step. */
    private void leaveBounds() {
        for (int k = 0; k < lower.length; k++) {
            double least = CONVERGED * (Math.abs(trial[k]) + Row.LEAST_SIZE) / 2;
            if (trial[k] - lower[k] < least) {
                trial[k] = Math.min(upper[k], lower[k] + Math.max(least, APPROACH * (previous[k] - lower[k])));
            } else if (upper[k] - trial[k] < least) {
                trial[k] = Math.max(lower[k], upper[k] - Math.max(least, APPROACH * (upper[k] - previous[k])));
            }
        }
    }

    /** Returns the worst relative error in the Karush-Kuhn-Tucker conditions at the trial point. */
    private double optimalityError(double[] target) {
        double distance = 0;
        for (int k = 0; k < trial.length; k++) {
            gradient[k] = trial[k] - target[k];
            terms[k] = Math.abs(trial[k]) + Row.LEAST_SIZE;
            distance += Math.abs(gradient[k]);
        }
        double error = 0;
        List<Row> rows = set.rows();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.isSlack()) {
                continue;
            }
            double excess = Math.abs(row.value);
            if (excess > error * row.size(distance)) {
                error = excess / row.size(distance);
            }
            for (int k = 0; row.multiplier != 0 && k < row.support.length; k++) {
                gradient[row.support[k]] += row.multiplier * row.slope[k];
                terms[row.support[k]] += Math.abs(row.multiplier * row.slope[k]);
            }
        }
        for (int k = 0; k < trial.length; k++) {
            double excess = STATIONARITY_WEIGHT * Math.abs(gradient[k]);
            if (excess > error * (terms[k] + distance)) {
                error = excess / (terms[k] + distance);
            }
        }
        return error;
    }

    private static boolean isFinite(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isFinite(sum);
    }
}
