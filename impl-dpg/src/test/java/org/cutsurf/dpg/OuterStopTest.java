package org.cutsurf.dpg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.dpg.projection.SetBuilder;
import org.cutsurf.dpg.termination.ConsensusDetector;
import org.cutsurf.dpg.termination.ZerothOrderDetector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The outer stop test on four agents that run by themselves. A candidate is one number, and NaN stands for none. */
class OuterStopTest {
    private static final double NONE = Double.NaN;
    private static final TerminationDetector ZEROTH_ORDER = new ZerothOrderDetector();
    private static final TerminationDetector CONSENSUS = new ConsensusDetector();

    @Test
    void passesOnceCandidatesAgreeAndRest() {
        assertThat(verdicts(ZEROTH_ORDER, true, new double[] {0, 0, 0, 0}, new double[] {0.05, 0, 0.05, 0}))
                .containsOnly(List.of(false, true));
    }

    /** With its own h in place of its neighbours', an agent two links away would never hear of the change. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void oneMovingCandidateHoldsBackEveryAgent(int mover) {
        double[] before = new double[4];
        before[mover] = 1;
        assertThat(verdicts(ZEROTH_ORDER, true, before, new double[4])).containsOnly(List.of(false, false));
    }

    /** Only the last agent's link to the first spans more than 0.1. */
    @Test
    void oneDisagreeingLinkHoldsBackEveryAgentInWhicheverRoundItIsUp() {
        double[] slope = {0, 0.06, 0.12, 0.18};
        assertThat(verdicts(CONSENSUS, true, slope, slope, slope, slope))
                .containsOnly(List.of(false, false, false, false));
    }

    @Test
    void consensusAlonePassesAsSoonAsAllHaveCandidates() {
        assertThat(verdicts(CONSENSUS, true, new double[] {1, NONE, 1, 1}, new double[] {3, 3, 3, 3}))
                .containsOnly(List.of(false, true));
    }

    @Test
    void takesAnAgentInCaseThree() {
        assertThat(verdicts(ZEROTH_ORDER, false, new double[4], new double[4])).containsOnly(List.of(false, false));
    }

    private static List<List<Boolean>> verdicts(TerminationDetector detector, boolean feasible, double[]... history) {
        return Lockstep.run(new Relay(4), network -> {
            TerminationDetector.Run run =
                    detector.start(new OneAgentSession(network, new SetBuilder(1, -10, 10).part()));
            return Arrays.stream(history)
                    .map(candidates -> run.isSatisfiedBy(findings(candidates[network.globalIndex(0)], feasible)))
                    .toList();
        });
    }

    private static Findings findings(double candidate, boolean feasible) {
        double[] point = {candidate};
        Findings.Part part = new Findings.Part(
                List.of(),
                feasible && !Double.isNaN(candidate),
                Double.isNaN(candidate) ? Optional.empty() : Optional.of(new Findings.Candidate(point, candidate)));
        Iterate iterate = new Iterate(Iterate.Outcome.SOLVED, List.of(point), Optional.empty());
        return new Findings(iterate, List.of(part), 0, 0, 0, 0, Findings.Conclusion.OPEN);
    }
}
