package org.cutsurf.dpg;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * Distributed projected gradient on the epigraph form.
 *
 * <p>On an unbalanced graph, averaging weights the agents unevenly, and so would weight their costs. The costs are
 * therefore moved into the constraints, {@code f_i(x) <= u_i}, and all agents minimise the same function: the mean of u. In
 * each round an agent averages its estimate of (x, u) with those that it hears, steps against the gradient of that mean,
 * and projects onto its own set.
 */
@Component(service = InnerSolver.class, property = "name=dpg")
@ServiceProvider(value = InnerSolver.class, resolution = Resolution.OPTIONAL)
public final class ProjectedGradient implements InnerSolver {
    private static final Setting INNER_ROUNDS = new Setting(
            "inner-rounds", "1e7", "T: after this many rounds an inner solve counts as infeasible (case I)");

    /** An agent holds its message, its next one, and an earlier estimate for the stop test. */
    private static final int ESTIMATES_PER_AGENT = 3;

    @Override
    public String name() {
        return "dpg";
    }

    @Override
    public String description() {
        return "distributed projected gradient: agents exchange only estimates, costs and counters";
    }

    @Override
    public List<Setting> settings() {
        return List.of(StepRule.STEP, INNER_ROUNDS);
    }

    @Override
    public boolean provesBounds() {
        return false;
    }

    @Override
    public Map<Kind, String> preset() {
        return Map.of(Kind.PROJECTION, "dual-newton");
    }

    @Override
    public Run start(Session session) {
        requireMemory(session);
        long patience = INNER_ROUNDS.count(session.settings());
        StepRule steps = new StepRule(session);
        Strategies strategies = Strategies.of(session);
        return () -> new Descent(session, strategies, steps.agree(), patience).run();
    }

    private static void requireMemory(Session session) {
        int agents = session.network().agents().size();
        double bytes = (double) ESTIMATES_PER_AGENT
                * Double.BYTES
                * session.network().hosted()
                * (session.problem().variables().size() + agents);
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "with 'dpg' each of the %d agents estimates the cost of every other, which takes %.0f MB: more"
                            + " than half of the heap; use the inner solver 'newton'",
                    agents,
                    bytes / 1e6));
        }
    }
}
