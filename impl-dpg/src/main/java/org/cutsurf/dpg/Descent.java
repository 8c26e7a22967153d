package org.cutsurf.dpg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.StrategyException;

/** One inner solve: plays the rounds for the agents that this process hosts. Allocates nothing in a round. */
final class Descent {
    /**
     * Progress is reported about once in this many updates of one agent: within a second, even with slow projections.
     */
    private static final int UPDATES_PER_REPORT = 1 << 12;

    /** Stands for a missing bound: as far out as working bounds ever go. */
    private static final double FAR = 1e15;

    private final Session session;
    private final Strategies strategies;
    private final DoubleUnaryOperator steps;
    private final long patience;
    private final Estimator[] agents;
    private long round;
    private double step;

    /**
     * Starts every estimate at zero.
     *
     * @param patience the paper's T
     */
    Descent(Session session, Strategies strategies, DoubleUnaryOperator steps, long patience) {
        this.session = session;
        this.strategies = strategies;
        this.steps = steps;
        this.patience = patience;
        agents = IntStream.range(0, session.network().hosted())
                .mapToObj(agent -> new Estimator(session, strategies, agent))
                .toArray(Estimator[]::new);
    }

    Iterate run() {
        Network network = session.network();
        double[][] messages = new double[agents.length][];
        Network.Inbox inbox = (agent, sender, message) -> agents[agent].hear(message);
        IntConsumer update = agent -> agents[agent].advance(round, step);
        Forecast forecast = new Forecast(patience);
        long reportEvery = Math.max(1, UPDATES_PER_REPORT / agents.length);
        // In the round that the earliest notice names, every agent holds that notice; before it, none is due.
        while (!Notice.isDue(agents[0].notice(), round)) {
            step = steps.applyAsDouble((double) ++round);
            for (int agent = 0; agent < agents.length; agent++) {
                messages[agent] = agents[agent].message();
            }
            network.exchange(messages, inbox);
            network.forEachAgent(update);
            if (session.wantsToStop()) {
                callStop(round, Iterate.Outcome.INTERRUPTED);
            } else if (round == patience) {
                // Named one round later, so that a stop test that passed in this very round prevails.
                callStop(round + 1, Iterate.Outcome.INFEASIBLE);
            }
            if (round % reportEvery == 0) {
                session.monitor().working("projected gradient", round, forecast.rounds(round, shortfall()));
            }
        }
        Iterate.Outcome outcome = Notice.outcome(agents[0].notice());
        if (round - network.topology().spreadRounds() > patience) {
            session.monitor()
                    .notice("no convergence in " + patience + " rounds (inner-rounds), which counts as case I");
        }
        List<double[]> points = IntStream.range(0, agents.length)
                .mapToObj(agent ->
                        outcome == Iterate.Outcome.INFEASIBLE ? towardsOwnSet(agent) : agents[agent].decision())
                .toList();
        return new Iterate(outcome, points, Optional.empty());
    }

    /**
     * Returns the point of the box that is nearest to an agent's set. If that set lies beyond a working bound, the point
     * is on that bound, which shows the session where to widen.
     */
    private double[] towardsOwnSet(int agent) {
        Restriction restriction = session.restriction();
        List<Variable> variables = session.problem().variables();
        double[] lower = variables.stream()
                .mapToDouble(variable -> Math.max(variable.lower(), -FAR))
                .toArray();
        double[] upper = variables.stream()
                .mapToDouble(variable -> Math.min(variable.upper(), FAR))
                .toArray();
        double[] x = agents[agent].decision();
        if (variables.stream().allMatch(variable -> Double.isFinite(variable.upper() - variable.lower()))) {
            return x;
        }
        double[] point = Arrays.copyOf(x, x.length + 1);
        // Without its cost, the set does not pull x towards where the cost is low.
        Restriction.Part own = restriction.parts().get(agent);
        Restriction.Part part = new Restriction.Part(Optional.empty(), own.constraints(), own.equalities());
        ProjectionSolver.Projector projector = strategies.projector(part, lower, upper, session.settings());
        if (!StrategyException.guard(strategies.projection(), () -> projector.project(point))) {
            return x;
        }
        double[] least = restriction.lower();
        double[] greatest = restriction.upper();
        return IntStream.range(0, x.length)
                .mapToDouble(k -> Math.min(Math.max(point[k], least[k]), greatest[k]))
                .toArray();
    }

    /** All hosted agents call, so that the outcome does not depend on which process hosts which. */
    private void callStop(long from, Iterate.Outcome outcome) {
        for (Estimator agent : agents) {
            agent.callStop(from, outcome);
        }
    }

    private double shortfall() {
        double worst = 0;
        for (Estimator agent : agents) {
            worst = Math.max(worst, agent.shortfall());
        }
        return worst;
    }
}
