package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.junit.jupiter.api.Test;

/** What a {@link TerminationDetector} owes. It is shown made-up findings in a real network of six agents. */
public abstract class TerminationDetectorConformance extends WholeSolveConformance<TerminationDetector> {
    /** A detector may compare an iteration with earlier ones, so it is shown the same findings this often. */
    private static final int REPEATS = 5;

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Creates the suite. */
    protected TerminationDetectorConformance() {
        super(Kind.TERMINATION);
    }

    /** While the last agent has no point that it can accept, there is no answer to stop with. */
    @Test
    public void waitsForEveryAgent() {
        assertStops(false, agent -> agent == 5 ? Optional.empty() : candidate(0), NONE);
    }

    /** Candidates far apart are no answer either. */
    @Test
    public void waitsForAgreement() {
        assertStops(false, agent -> candidate(agent % 2 == 0 ? -1 : 1), NONE);
    }

    /** Agents that stay at one point, whose cost meets the bound, are done. */
    @Test
    public void stopsOnceSettled() {
        assertStops(true, agent -> candidate(0), SixAgents.OPTIMUM);
    }

    /** One that waits for bounds must go on while the gap is open; one that does not must ignore the gap. */
    @Test
    public void heedsTheGapIfItSaysSo() {
        assertStops(!strategy().needsBounds(), agent -> candidate(0), SixAgents.OPTIMUM + 1);
    }

    private void assertStops(boolean expected, IntFunction<Optional<Findings.Candidate>> candidates, double incumbent) {
        inSession(session -> {
            Findings findings = findings(session, candidates, incumbent);
            TerminationDetector.Run run = strategy().start(session);
            boolean stopped = false;
            for (int repeat = 0; repeat < REPEATS && !stopped; repeat++) {
                stopped = run.isSatisfiedBy(findings);
            }
            assertThat(stopped).as("the detector stopped").isEqualTo(expected);
        });
    }

    private static Findings findings(
            Session session, IntFunction<Optional<Findings.Candidate>> candidates, double incumbent) {
        WorstCases cost = new WorstCases(List.of(new Peak(new double[0], SixAgents.OPTIMUM / 6)), NONE);
        List<Findings.Part> parts = new ArrayList<>();
        List<double[]> points = new ArrayList<>();
        double violation = Double.NEGATIVE_INFINITY;
        for (int agent = 0; agent < session.network().hosted(); agent++) {
            Optional<Findings.Candidate> candidate = candidates.apply(agent);
            double value = candidate.isPresent() ? -1e-9 : 1;
            WorstCases disc = new WorstCases(List.of(new Peak(new double[] {0.5}, value)), value);
            parts.add(new Findings.Part(List.of(cost, disc), candidate.isPresent(), candidate));
            points.add(candidate.or(() -> candidate(0)).orElseThrow().point());
            violation = Math.max(violation, value);
        }
        Iterate iterate = new Iterate(Iterate.Outcome.SOLVED, points, Optional.empty());
        return new Findings(
                iterate, parts, SixAgents.OPTIMUM, violation, SixAgents.OPTIMUM, incumbent, Findings.Conclusion.OPEN);
    }

    private static Optional<Findings.Candidate> candidate(double x1) {
        return Optional.of(new Findings.Candidate(new double[] {x1, 0.5}, SixAgents.OPTIMUM / 6));
    }
}
