package org.cutsurf.dpg.termination;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.InnerStopTest;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.TerminationDetector;
import org.osgi.service.component.annotations.Component;

/** The stop tests of Fu and Wu: agents agree, and neither their points nor their costs change any more. */
@Component(service = TerminationDetector.class, property = "name=zeroth-order")
@ServiceProvider(value = TerminationDetector.class, resolution = Resolution.OPTIONAL)
public final class ZerothOrderDetector implements TerminationDetector, InnerStopTest {
    static final Setting INNER_CONSENSUS =
            new Setting("inner-consensus", "1e-2", "eps1: how far apart neighbours' estimates may end");
    static final Setting OUTER_CONSENSUS =
            new Setting("outer-consensus", "0.1", "eps4: how far apart neighbours' candidates may end");

    private static final Setting INNER_CHANGE =
            new Setting("inner-change", "1e-6", "eps2: how far an estimate may still move in one period");
    private static final Setting INNER_COST_CHANGE =
            new Setting("inner-cost-change", "1e-6", "eps3: how much an agent's cost may still change in one period");
    private static final Setting OUTER_CHANGE =
            new Setting("outer-change", "0.1", "eps5: how far a candidate may still move in one iteration");
    private static final Setting OUTER_COST_CHANGE = new Setting(
            "outer-cost-change", "0.1", "eps6: how much a candidate's cost may still change in one iteration");

    @Override
    public String name() {
        return "zeroth-order";
    }

    @Override
    public String description() {
        return "stops when neighbours agree and their points and costs have stopped changing";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                INNER_CONSENSUS, INNER_CHANGE, INNER_COST_CHANGE, OUTER_CONSENSUS, OUTER_CHANGE, OUTER_COST_CHANGE);
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Run start(Session session) {
        return new CandidateTest(session, read(session, OUTER_CONSENSUS, OUTER_CHANGE, OUTER_COST_CHANGE));
    }

    @Override
    public int counters() {
        return Counters.LENGTH;
    }

    @Override
    public Watcher watch(Session session, int dimension) {
        Tolerances tolerances = read(session, INNER_CONSENSUS, INNER_CHANGE, INNER_COST_CHANGE);
        return new EstimateWatcher(tolerances, session.network().topology(), dimension);
    }

    private static Tolerances read(Session session, Setting consensus, Setting change, Setting costChange) {
        Settings settings = session.settings();
        return new Tolerances(
                consensus.numberAbove(0, settings),
                change.numberAbove(0, settings),
                costChange.numberAbove(0, settings));
    }
}
