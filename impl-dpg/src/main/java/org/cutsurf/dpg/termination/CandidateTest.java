package org.cutsurf.dpg.termination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;

/**
 * The outer stop test: the counters, run on the agents' candidates.
 *
 * <p>A test that fails in one of the last rounds has reached only some agents when the counting ends. So their verdicts
 * are flooded afterwards, and all stop or none does. The test belongs to case III, so it also takes an agent that is in
 * that case: in an iteration without one, no candidate could have changed.
 */
final class CandidateTest implements TerminationDetector.Run {
    private static final int OBJECTS = 0;
    private static final int ASKS = 1;

    private final Network network;
    private final Tolerances tolerances;
    private final int variables;
    private final List<Optional<Findings.Candidate>> candidates;

    CandidateTest(Session session, Tolerances tolerances) {
        this.network = session.network();
        this.tolerances = tolerances;
        this.variables = session.problem().variables().size();
        candidates = new ArrayList<>(Collections.nCopies(network.hosted(), Optional.empty()));
    }

    @Override
    public boolean isSatisfiedBy(Findings findings) {
        if (findings.iterate().outcome() != Iterate.Outcome.SOLVED) {
            return false;
        }
        List<Participant> agents = new ArrayList<>();
        for (int agent = 0; agent < network.hosted(); agent++) {
            Optional<Findings.Candidate> candidate = findings.parts().get(agent).candidate();
            agents.add(new Participant(candidates.set(agent, candidate), candidate));
        }
        double[][] messages = agents.stream().map(agent -> agent.message).toArray(double[][]::new);
        for (long round = 0; round < Counters.roundsToPass(network.topology()); round++) {
            network.exchange(
                    messages, (agent, sender, heard) -> agents.get(agent).hear(heard));
            agents.forEach(Participant::endRound);
        }
        double[][] verdicts = new double[agents.size()][2];
        for (int agent = 0; agent < verdicts.length; agent++) {
            verdicts[agent][OBJECTS] = agents.get(agent).passed ? 0 : 1;
            verdicts[agent][ASKS] = findings.parts().get(agent).feasible() ? 1 : 0;
        }
        Flood.maxima(network, verdicts);
        return verdicts[0][OBJECTS] == 0 && verdicts[0][ASKS] == 1;
    }

    /** One agent during one test. Its message is its candidate, infinite if it has none, and its counters. */
    private final class Participant {
        private final double[] message = new double[variables + Counters.LENGTH];
        private final Counters counters = new Counters(variables, network.topology());
        private final boolean present;
        private final boolean rests;
        private final boolean costRests;
        private boolean agrees = true;
        private boolean passed;

        Participant(Optional<Findings.Candidate> before, Optional<Findings.Candidate> now) {
            present = now.isPresent();
            Arrays.fill(message, 0, variables, Double.POSITIVE_INFINITY);
            now.ifPresent(candidate -> System.arraycopy(candidate.point(), 0, message, 0, variables));
            double change = Double.POSITIVE_INFINITY;
            double costChange = Double.POSITIVE_INFINITY;
            if (before.isPresent() && now.isPresent()) {
                change = Tolerances.distance(before.get().point(), now.get().point(), variables);
                costChange = Math.abs(before.get().cost() - now.get().cost());
            }
            rests = change <= tolerances.change();
            costRests = costChange <= tolerances.costChange();
        }

        void hear(double[] heard) {
            agrees &= Tolerances.distance(message, heard, variables) <= tolerances.consensus();
            counters.hear(heard);
        }

        void endRound() {
            passed = counters.advance(message, present && agrees, rests, costRests);
            agrees = true;
        }
    }
}
