package org.cutsurf.orchestrator.paper;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The three cases of Fu and Wu. Each agent has one margin for all its constraints.
 *
 * <ol type="I">
 *   <li>The restricted problem is infeasible: every margin shrinks.
 *   <li>The agent's point violates a constraint: the worst case becomes a cut.
 *   <li>The point is feasible for the agent: its margin shrinks.
 * </ol>
 */
@Component(service = CutPolicy.class, property = "name=paper")
@ServiceProvider(value = CutPolicy.class, resolution = Resolution.OPTIONAL)
public final class PaperPolicy implements CutPolicy {
    private static final Setting RESTRICTION =
            new Setting("restriction", "100", "eps0: the first margin, or one for each agent, separated by commas");
    private static final Setting REDUCTION = new Setting("reduction", "10", "r: the factor by which a margin shrinks");

    @Override
    public String name() {
        return "paper";
    }

    @Override
    public String description() {
        return "one cut for each violated constraint, and a margin for each agent that shrinks by a fixed factor";
    }

    @Override
    public List<Setting> settings() {
        return List.of(RESTRICTION, REDUCTION, StartingCuts.SETTING);
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Run start(Session session) {
        Network network = session.network();
        Restriction restriction = session.restriction();
        double[] margins = firstMargins(session.settings(), network.agents().size());
        double reduction = REDUCTION.numberAbove(1, session.settings());
        double[] middle = new double[restriction.lower().length];
        Arrays.setAll(
                middle,
                k -> restriction.lower()[k]
                        + (restriction.upper()[k] - restriction.lower()[k]) / 2);
        StartingCuts.place(session, middle);
        List<AgentCuts> agents = IntStream.range(0, network.hosted())
                .mapToObj(agent -> new AgentCuts(
                        restriction.parts().get(agent), middle, margins[network.globalIndex(agent)], reduction))
                .toList();
        return new Cases(network, agents);
    }

    private static double[] firstMargins(Settings settings, int agents) {
        double[] given = Arrays.stream(RESTRICTION.text(settings).split(",", -1))
                .mapToDouble(entry -> RESTRICTION.numberAbove(0, settings.set(RESTRICTION.key(), entry.strip())))
                .toArray();
        if (!Arrays.stream(given).allMatch(Double::isFinite)) {
            throw new BadInputException("the setting 'restriction' must be finite");
        }
        if (given.length != 1 && given.length != agents) {
            throw new BadInputException("the setting 'restriction' has " + given.length + " values; give one, or one"
                    + " for each of the " + agents + " agents");
        }
        return IntStream.range(0, agents)
                .mapToDouble(agent -> given[agent % given.length])
                .toArray();
    }

    private record Cases(Network network, List<AgentCuts> agents) implements Run {
        @Override
        public List<Iteration.Move> moves(Findings findings) {
            if (findings.iterate().outcome() == Iterate.Outcome.INTERRUPTED) {
                return List.of();
            }
            return IntStream.range(0, agents.size())
                    .mapToObj(agent -> new Iteration.Move(
                            caseOf(agent, findings), agents.get(agent).margin()))
                    .toList();
        }

        @Override
        public boolean cutOrRelax(Findings findings) {
            // After a working bound has been widened, the same cuts and margins pose a new problem.
            boolean widened = findings.conclusion() == Findings.Conclusion.WIDENED;
            double[] changed = new double[1];
            network.reduce(1, changed, (agent, partial) -> partial[0] += move(agent, findings) ? 1 : 0);
            return widened || changed[0] > 0;
        }

        private boolean move(int agent, Findings findings) {
            AgentCuts own = agents.get(agent);
            Iteration.Case taken = caseOf(agent, findings);
            if (taken == Iteration.Case.I) {
                boolean restricted = own.hasMargins();
                return own.shrinkMargin() && restricted;
            }
            boolean cut = own.cutWorstCases(
                    findings.iterate().points().get(agent), findings.parts().get(agent));
            return (taken == Iteration.Case.III && own.shrinkMargin()) || cut;
        }

        private static Iteration.Case caseOf(int agent, Findings findings) {
            if (findings.parts().isEmpty()) {
                return Iteration.Case.I;
            }
            return findings.parts().get(agent).feasible() ? Iteration.Case.III : Iteration.Case.II;
        }
    }
}
