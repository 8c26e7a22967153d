package org.cutsurf.newton.method;

import java.util.Optional;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.newton.method.Answer.Standing;
import org.cutsurf.newton.method.Direction.Lengths;

/** Follows the central path from the workspace's iterate, until there is an answer or no more progress. */
final class Path {
    /** What a request for the best accuracy gets, as a share of the allowed gap. */
    private static final double BEST_ACCURACY = 1e-4;

    /** An accuracy of more than this many gaps serves only to find cuts, and need pass no test of a claim. */
    private static final double LOOSE = 3;

    /** The share of the iterate up to which the rows' residuals are small enough for that. */
    private static final double LOOSE_ROWS = 1e-5;

    /** The same for the slopes, where it also calls for a closer look. */
    private static final double LOOSE_SLOPES = 1e-4;

    /** The complementarity at which a solve stays if another is likely to start from it, as a share of its accuracy. */
    private static final double LAST_COMPLEMENTARITY = 0.05;

    /** Variables this large, in the solver's units, are on their way along a ray. */
    private static final double DIVERGED = 1e14;

    /** A ray of length 1 is finished when it meets the rows to this, and its dust is the square of that. */
    private static final double EXACT_RAY = 1e-15;

    /** A first path that starts this far out has units that do not suit, as when they were chosen at an apex. */
    private static final double UNSUITED_START = 1e11;

    /** Multipliers this large are on their way to a proof of infeasibility. */
    private static final double DIVERGING_MULTIPLIERS = 1e6;

    /** An elastic path has found its conflict when the overrun is this many times the complementarity. */
    private static final double CLEAR_CONFLICT = 1e3;

    /** Below this mean product, an elastic path without such an overrun is worth testing for feasibility. */
    private static final double NEARLY_FEASIBLE = 1e-3;

    /** The share of the accuracy that may go to the slacks of rows without tolerance. */
    private static final double ROOM_SHARE = 0.3;

    /** Those slacks are not worked out while the complementarity is more than this many times the accuracy. */
    private static final double ROOM_IN_SIGHT = 1e4;

    /** How many steps may pass without progress once there is something to show. */
    private static final int IDLE_STEPS_NEAR = 6;

    private final Workspace workspace;
    private final Session session;
    private final Goal goal;
    private final Manner manner;
    private final NewtonSystem system;
    private final Stepper stepper;
    private final Termination termination;
    private int steps;
    private double greatestFloor;

    Path(Workspace workspace, Goal goal, Manner manner) {
        this.workspace = workspace;
        this.goal = goal;
        session = workspace.session;
        system = new NewtonSystem(workspace, goal, manner.firstShift);
        stepper = new Stepper(workspace, system, goal, manner == Manner.CAUTIOUS);
        this.manner = manner;
        termination = new Termination(workspace);
    }

    /** Returns the best answer on the way. Collective. */
    Answer follow() {
        Optional<Answer> best = Optional.empty();
        Progress progress = new Progress();
        Residuals at = Residuals.of(workspace, goal, 0);
        for (int nearSteps = 0; ; steps++) {
            if (!at.isFinite()) {
                return best.orElseGet(() -> termination.unswept(Standing.UNDEFINED));
            }
            if (at.stopping()) {
                return termination.unswept(Standing.INTERRUPTED);
            }
            if (steps == 0 && isFirst() && at.primalSize() > UNSUITED_START) {
                return termination.unswept(Standing.UNFINISHED);
            }
            double accuracy = accuracy(at);
            boolean needsRoom =
                    !goal.elastic() && !goal.homogeneous() && at.complementarity() < ROOM_IN_SIGHT * accuracy;
            greatestFloor = needsRoom ? ROOM_SHARE * accuracy / at.degree() : 0;
            Optional<Answer> found = goal.elastic() ? examineElastic(at) : examine(at, accuracy);
            if (found.isPresent()) {
                best = Optional.of(best.orElse(found.get()).orBetter(found.get()));
                nearSteps++;
            }
            Polish polish = Polish.after(nearSteps);
            if (polish != Polish.NONE) {
                system.polish();
            }
            if (best.filter(this::isFinal).isPresent()) {
                return best.get();
            }
            report(at);
            if (steps == manner.mostSteps
                    || progress.idleStepsAt(at) >= (best.isPresent() ? IDLE_STEPS_NEAR : manner.idleSteps)) {
                return giveUp(best);
            }
            Lengths taken = stepper.step(at, leastComplementarity(accuracy, nearSteps));
            if (taken.equals(Lengths.NONE)) {
                return giveUp(best);
            }
            at = Residuals.after(block -> block.advance(taken), workspace, goal, greatestFloor, polish);
        }
    }

    /** It gives way once the tests have failed a few times, since then the dust must get finer. */
    private double leastComplementarity(double accuracy, int nearSteps) {
        return isLoose() || manner == Manner.WARM
                ? LAST_COMPLEMENTARITY * accuracy * StrictMath.pow(0.1, Math.max(0, nearSteps - 2))
                : 0;
    }

    private boolean isFirst() {
        return manner == Manner.COLD && !goal.elastic() && Double.isInfinite(goal.radius());
    }

    private boolean isFinal(Answer answer) {
        return answer.standing().isAtLeast(goal.elastic() ? Standing.FEASIBLE : Standing.OPTIMAL);
    }

    private Answer giveUp(Optional<Answer> best) {
        Residuals at = Residuals.of(workspace, goal, greatestFloor);
        if (at.stopping()) {
            return termination.unswept(Standing.INTERRUPTED);
        }
        return best.or(() ->
                        at.violation() > 0 && !goal.homogeneous() ? termination.contradiction(at) : Optional.empty())
                .orElseGet(() -> termination.unswept(Standing.UNFINISHED));
    }

    private Optional<Answer> examine(Residuals at, double accuracy) {
        if (goal.homogeneous()) {
            boolean isExact = at.meanProduct() <= EXACT_RAY * EXACT_RAY && at.primal() <= EXACT_RAY;
            return isExact ? Optional.of(termination.unswept(Standing.DIVERGED)) : Optional.empty();
        }
        if (at.complementarity() + at.pricedResidual() <= accuracy && at.dual() <= LOOSE_SLOPES * at.dualScale()) {
            boolean servesToCut = isLoose() && at.primal() <= LOOSE_ROWS * at.primalScale();
            return Optional.of(servesToCut ? termination.unswept(Standing.OPTIMAL) : termination.optimum(at, accuracy));
        }
        if (at.primalSize() > DIVERGED && Double.isInfinite(goal.radius())) {
            return Optional.of(termination.unswept(Standing.DIVERGED));
        }
        boolean seemsInfeasible = at.violation() > at.complementarity() && at.dualSize() > DIVERGING_MULTIPLIERS;
        return seemsInfeasible ? termination.contradiction(at) : Optional.empty();
    }

    private Optional<Answer> examineElastic(Residuals at) {
        if (at.violation() > CLEAR_CONFLICT * at.complementarity()) {
            return termination.contradiction(at);
        }
        return at.violation() < at.complementarity() && at.meanProduct() < NEARLY_FEASIBLE
                ? termination.feasiblePoint(at)
                : Optional.empty();
    }

    private boolean isLoose() {
        return session.restriction().accuracy() > LOOSE && Double.isInfinite(goal.radius()) && !goal.elastic();
    }

    /** Returns the gap that this solve may leave, in the solver's units. */
    private double accuracy(Residuals at) {
        double share =
                session.restriction().accuracy() > 0 ? session.restriction().accuracy() : BEST_ACCURACY;
        double unit = workspace.costUnit();
        return Math.min(share, isLoose() ? share : 1) * session.settings().allowedGap(at.cost() * unit, unit) / unit;
    }

    private void report(Residuals at) {
        double objective = session.problem().sense().apply(at.cost() * workspace.costUnit());
        double gap = (at.complementarity() + at.pricedResidual()) / Math.max(Math.abs(at.cost()), at.complementarity());
        session.monitor().stepped(steps + 1, objective, Double.isFinite(gap) ? gap : 0);
    }

    /** Counts the steps since the complementarity or a residual last reached a new low. */
    private static final class Progress {
        private static final double GAIN = 0.9;

        /** Below this share of the iterate a residual is rounding, and below its square the complementarity is. */
        private static final double ROUNDING = 1e-15;

        private final double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        private int idleSteps;

        int idleStepsAt(Residuals at) {
            double[] measures = {
                Math.max(at.meanProduct(), ROUNDING * ROUNDING),
                Math.max(at.primal(), ROUNDING * at.primalSize()),
                Math.max(at.dual(), ROUNDING * at.dualSize())
            };
            idleSteps++;
            for (int k = 0; k < least.length; k++) {
                if (measures[k] < GAIN * least[k]) {
                    least[k] = measures[k];
                    idleSteps = 0;
                }
            }
            return idleSteps;
        }
    }
}
