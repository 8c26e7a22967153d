package org.cutsurf.dpg;

import java.util.Arrays;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.InnerStopTest;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.dpg.projection.Forms;

/**
 * One agent during one inner solve.
 *
 * <p>Its message holds its estimate (x, u), its cost at x, the stop test's counters and a {@link Notice}. Calls into
 * strategies catch for themselves, because {@link StrategyException#guard} would allocate in every round.
 */
final class Estimator {
    private final Strategies strategies;
    private final ProjectionSolver.Projector projector;
    private final InnerStopTest.Watcher watcher;
    private final ConvexForm[] costCuts;
    private final long spreadRounds;
    private final int variables;
    private final int dimension;
    private final int ownCost;
    private final int noticeAt;
    private final double[] x;
    private final double[] local;
    private double[] message;
    private double[] next;
    private int heard;
    private double notice = Notice.NONE;

    Estimator(Session session, Strategies strategies, int agent) {
        Restriction restriction = session.restriction();
        Restriction.Part part = restriction.parts().get(agent);
        this.strategies = strategies;
        spreadRounds = session.network().topology().spreadRounds();
        variables = restriction.lower().length;
        dimension = variables + session.network().agents().size();
        ownCost = variables + session.network().globalIndex(agent);
        noticeAt = dimension + 1 + strategies.counters();
        projector = strategies.projector(part, restriction.lower(), restriction.upper(), session.settings());
        watcher = StrategyException.guard(
                strategies.detector(), () -> strategies.stopTest().watch(session, dimension));
        costCuts = part.cost().stream()
                .flatMap(cost -> cost.cuts().stream())
                .map(Cut::form)
                .toArray(ConvexForm[]::new);
        x = new double[variables];
        Arrays.setAll(
                x,
                k -> Math.min(Math.max(0, restriction.lower()[k]), restriction.upper()[k]));
        local = new double[variables + 1];
        message = new double[noticeAt + 1];
        next = new double[noticeAt + 1];
        message[noticeAt] = notice;
    }

    /** Returns what to send in this round. */
    double[] message() {
        return message;
    }

    /** Returns the latest decision, which lies in the box. */
    double[] decision() {
        return x;
    }

    /** Returns the earliest call for a stop that this agent knows of. */
    double notice() {
        return notice;
    }

    /** Takes an in-neighbour's message. */
    void hear(double[] other) {
        double[] sum = heard++ == 0 ? message : next;
        for (int k = 0; k < dimension; k++) {
            next[k] = sum[k] + other[k];
        }
        if (other[noticeAt] < notice) {
            notice = other[noticeAt];
        }
        try {
            watcher.hear(message, other);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw StrategyException.blame(strategies.detector(), thrown);
        }
    }

    /** Calls for a stop, as soon after a round as all can have heard of it. */
    void callStop(long round, Iterate.Outcome outcome) {
        notice = Math.min(notice, Notice.of(round + spreadRounds, outcome));
        message[noticeAt] = notice;
    }

    /** Closes a round: averages, steps, projects and tests. Once a stop is called, the estimate stays as it is. */
    void advance(long round, double step) {
        if (notice != Notice.NONE) {
            message[noticeAt] = notice;
            return;
        }
        averageAndStep(step);
        if (!project()) {
            callStop(round, Iterate.Outcome.INFEASIBLE);
            return;
        }
        next[dimension] = cost();
        System.arraycopy(message, dimension + 1, next, dimension + 1, noticeAt - dimension);
        double[] sent = message;
        message = next;
        next = sent;
        if (passesStopTest()) {
            callStop(round, Iterate.Outcome.SOLVED);
        }
    }

    /** Returns {@link InnerStopTest.Watcher#shortfall}. */
    double shortfall() {
        try {
            return watcher.shortfall();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw StrategyException.blame(strategies.detector(), thrown);
        }
    }

    private void averageAndStep(double step) {
        double[] sum = heard == 0 ? message : next;
        double weight = 1.0 / (heard + 1);
        double descent = step / (dimension - variables);
        for (int k = 0; k < variables; k++) {
            next[k] = weight * sum[k];
        }
        for (int k = variables; k < dimension; k++) {
            next[k] = weight * sum[k] - descent;
        }
        heard = 0;
    }

    /** The agent's set says nothing of the others' u, so only x and its own u move. */
    private boolean project() {
        System.arraycopy(next, 0, local, 0, variables);
        local[variables] = next[ownCost];
        try {
            if (!projector.project(local)) {
                return false;
            }
            for (double coordinate : local) {
                if (!Double.isFinite(coordinate)) {
                    throw new ArithmeticException("its projection is not finite");
                }
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw StrategyException.blame(strategies.projection(), thrown);
        }
        System.arraycopy(local, 0, x, 0, variables);
        System.arraycopy(local, 0, next, 0, variables);
        next[ownCost] = local[variables];
        return true;
    }

    private double cost() {
        double cost = costCuts.length == 0 ? 0 : Forms.value(costCuts[0], x);
        for (int k = 1; k < costCuts.length; k++) {
            cost = Math.max(cost, Forms.value(costCuts[k], x));
        }
        return cost;
    }

    private boolean passesStopTest() {
        try {
            return watcher.endRound(message);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw StrategyException.blame(strategies.detector(), thrown);
        }
    }
}
