package org.cutsurf.cuttingplane;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The cutting-plane consensus of Bürger, Notarstefano and Allgöwer.
 *
 * <p>Each agent keeps a small basis of linear cuts, pools it with its in-neighbours', solves that linear programme, adds
 * the linearisation of its most violated constraint, and keeps the active cuts. Costs enter through cuts on their
 * epigraphs. The points approach the feasible set from outside, so the answer is as a rule slightly infeasible.
 *
 * <p>Rounds are grouped in passes, each long enough for news to reach every agent. During one pass the agents flood
 * their verdicts on the one before, so that all stop together.
 */
@Component(service = Method.class, property = "name=cutting-plane")
@ServiceProvider(value = Method.class, resolution = Resolution.OPTIONAL)
public final class CuttingPlaneConsensus implements Method {
    private static final Setting TOLERANCE =
            new Setting("tolerance", "1e-6", "the violation of a constraint or a cost that gets no further cut");
    private static final Setting AGREEMENT =
            new Setting("agreement", "1e-4", "how far apart, relatively, neighbours may end in any variable");
    private static final Setting PASSES =
            new Setting("passes", "1e4", "gives up after this many passes; in one, news reaches every agent");

    /** The history gets every pass at first, and later one whenever the count has grown by this factor. */
    private static final double HISTORY_GROWTH = 1.2;

    @Override
    public String name() {
        return "cutting-plane";
    }

    @Override
    public String description() {
        return "cutting-plane consensus, the baseline: approaches from outside, and proves nothing";
    }

    @Override
    public List<Setting> settings() {
        return List.of(TOLERANCE, AGREEMENT, PASSES);
    }

    @Override
    public Map<Kind, String> preset() {
        return Map.of(Kind.LLP, "auto");
    }

    @Override
    public Ending solve(Session session) {
        long passes = PASSES.count(session.settings());
        List<Basis> agents = bases(session);
        long nextRecord = 1;
        for (long pass = 1; ; pass++) {
            Verdict verdict = playPass(session, agents);
            if (verdict == Verdict.MOVING && pass < Math.min(nextRecord, passes)) {
                continue;
            }
            nextRecord = (long) Math.ceil(HISTORY_GROWTH * (double) pass);
            Findings.Conclusion conclusion = examine(session, agents, verdict);
            if (verdict == Verdict.INTERRUPTED || conclusion == Findings.Conclusion.INTERRUPTED) {
                return Ending.INTERRUPTED;
            } else if (conclusion == Findings.Conclusion.WIDENED) {
                agents.forEach(Basis::widen);
            } else if (verdict == Verdict.SETTLED || conclusion == Findings.Conclusion.SETTLED) {
                return Ending.FINISHED;
            } else if (verdict == Verdict.EMPTY || pass >= passes) {
                return Ending.STALLED;
            }
        }
    }

    private static List<Basis> bases(Session session) {
        double tolerance = TOLERANCE.numberAbove(0, session.settings());
        double agreement = AGREEMENT.numberAbove(0, session.settings());
        int hosted = session.network().hosted();
        double bytes = (double) Double.BYTES * hosted * (double) Basis.messageLength(session);
        if (bytes > Runtime.getRuntime().maxMemory() / 4.0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "with 'cutting-plane' each agent sends cuts on the cost of every other, which takes %.0f MB: more"
                            + " than a quarter of the heap; use the method 'certified'",
                    bytes / 1e6));
        }
        return IntStream.range(0, hosted)
                .mapToObj(agent -> new Basis(session, new Oracle(session, agent, tolerance), agreement))
                .toList();
    }

    /** Returns the network's verdict on the pass before. */
    private static Verdict playPass(Session session, List<Basis> agents) {
        Network network = session.network();
        boolean interrupted = session.wantsToStop();
        agents.forEach(agent -> agent.startPass(interrupted));
        for (long round = 0; round < Math.max(1, network.topology().spreadRounds()); round++) {
            double[][] messages = agents.stream().map(Basis::message).toArray(double[][]::new);
            network.exchange(
                    messages, (agent, sender, heard) -> agents.get(agent).hear(heard));
            network.forEachAgent(agent -> agents.get(agent).advance());
        }
        session.monitor().working("cutting planes", network.rounds(), 0);
        return agents.get(0).lastPass();
    }

    private static Findings.Conclusion examine(Session session, List<Basis> agents, Verdict verdict) {
        Iterate.Outcome outcome = verdict == Verdict.EMPTY ? Iterate.Outcome.INFEASIBLE : Iterate.Outcome.SOLVED;
        List<double[]> points = agents.stream().map(Basis::decision).toList();
        Findings findings = session.examine(new Iterate(outcome, points, Optional.empty()));
        session.record(List.of());
        return findings.conclusion();
    }
}
