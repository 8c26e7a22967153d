package org.cutsurf.newton.method;

import java.util.Optional;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.newton.Tune;
import org.cutsurf.newton.method.Answer.Standing;

/** Follows the central path from the workspace's iterate, until there is an answer or no more progress. */
final class Path {
    /** What a request for the best accuracy gets, as a share of the allowed gap. */
    private static final double BEST_ACCURACY = 1e-4;

    /** An accuracy of more than this many gaps serves only to find cuts, and its bound need not be valid. */
    private static final double LOOSE = 3;

    private static final double LOOSE_SLOPES = 1e-4;

    /** The complementarity at which a solve stays if another is likely to start from it, as a share of its accuracy. */
    private static final double LAST_COMPLEMENTARITY = 0.05;

    /** Variables this large, in the solver's units, are on their way along a ray. */
    static final double DIVERGED = 1e14;

    /** The share of the accuracy that may go to the slacks of rows without tolerance. */
    private static final double ROOM_SHARE = 0.3;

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
        for (int idleNear = 0; ; steps++) {
            Residuals at = Residuals.of(workspace, goal, greatestFloor, idleNear > 1);
            if (Tune.TRACE)
                System.err.printf(
                        "%3d cost %.10e comp %.1e viol %.1e p %.1e d %.1e |x| %.1e |y| %.1e%n",
                        steps,
                        at.cost() * workspace.costUnit(),
                        at.complementarity(),
                        at.violation(),
                        at.primal(),
                        at.dual(),
                        at.primalSize(),
                        at.dualSize());
            if (!at.isFinite()) {
                return best.orElseGet(() -> termination.unswept(Standing.UNDEFINED));
            }
            if (at.stopping()) {
                return termination.unswept(Standing.INTERRUPTED);
            }
            double accuracy = accuracy(at);
            greatestFloor = goal.elastic() ? 0 : ROOM_SHARE * accuracy / at.degree();
            Optional<Answer> found = goal.elastic() ? examineElastic(at) : examine(at, accuracy);
            if (found.isPresent()) {
                best = Optional.of(best.orElse(found.get()).orBetter(found.get()));
                idleNear++;
            }
            if (idleNear > 1) {
                system.polish();
            }
            if (best.filter(this::isFinal).isPresent()) {
                return best.get();
            }
            report(at);
            double floor = isLoose() || manner == Manner.WARM
                    ? LAST_COMPLEMENTARITY * accuracy * Math.pow(0.1, Math.max(0, idleNear - 2))
                    : 0;
            if (steps == manner.mostSteps
                    || progress.idleStepsAt(at) >= (best.isPresent() ? IDLE_STEPS_NEAR : manner.idleSteps)
                    || !stepper.step(at, floor)) {
                return giveUp(best);
            }
        }
    }

    private boolean isFinal(Answer answer) {
        return answer.standing().isAtLeast(goal.elastic() ? Standing.FEASIBLE : Standing.OPTIMAL);
    }

    private Answer giveUp(Optional<Answer> best) {
        Residuals at = Residuals.of(workspace, goal, greatestFloor, false);
        if (at.stopping()) {
            return termination.unswept(Standing.INTERRUPTED);
        }
        return best.or(() -> at.violation() > 0 ? termination.contradiction(at) : Optional.empty())
                .orElseGet(() -> termination.unswept(Standing.UNFINISHED));
    }

    private Optional<Answer> examine(Residuals at, double accuracy) {
        if (at.complementarity() + at.pricedResidual() <= accuracy && at.dual() <= LOOSE_SLOPES * at.dualScale()) {
            return Optional.of(termination.optimum(at, accuracy, isLoose() ? LOOSE_SLOPES : Problem.TOLERANCE));
        }
        if (at.primalSize() > DIVERGED && Double.isInfinite(goal.radius())) {
            return Optional.of(termination.unswept(Standing.DIVERGED));
        }
        boolean seemsInfeasible = at.violation() > at.complementarity() && at.dualSize() > 1e6;
        return seemsInfeasible ? termination.contradiction(at) : Optional.empty();
    }

    private Optional<Answer> examineElastic(Residuals at) {
        if (at.violation() > 1e3 * at.complementarity()) {
            return termination.contradiction(at);
        }
        return at.violation() < at.complementarity() && at.meanProduct() < 1e-3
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

        private final double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        private int idleSteps;

        int idleStepsAt(Residuals at) {
            double[] measures = {
                Math.max(at.meanProduct(), 1e-30),
                Math.max(at.primal(), 1e-15 * at.primalSize()),
                Math.max(at.dual(), 1e-15 * at.dualSize())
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
