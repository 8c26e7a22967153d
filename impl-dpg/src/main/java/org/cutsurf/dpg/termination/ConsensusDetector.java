package org.cutsurf.dpg.termination;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.strategy.InnerStopTest;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.TerminationDetector;
import org.osgi.service.component.annotations.Component;

/** The baseline of Xie, You and Song: the same counters with the consensus test alone. It tends to stop too early. */
@Component(service = TerminationDetector.class, property = "name=consensus")
@ServiceProvider(value = TerminationDetector.class, resolution = Resolution.OPTIONAL)
public final class ConsensusDetector implements TerminationDetector, InnerStopTest {
    @Override
    public String name() {
        return "consensus";
    }

    @Override
    public String description() {
        return "stops as soon as neighbours agree";
    }

    @Override
    public List<Setting> settings() {
        return List.of(ZerothOrderDetector.INNER_CONSENSUS, ZerothOrderDetector.OUTER_CONSENSUS);
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Run start(Session session) {
        double limit = ZerothOrderDetector.OUTER_CONSENSUS.numberAbove(0, session.settings());
        return new CandidateTest(session, Tolerances.consensusOnly(limit));
    }

    @Override
    public int counters() {
        return Counters.LENGTH;
    }

    @Override
    public Watcher watch(Session session, int dimension) {
        double limit = ZerothOrderDetector.INNER_CONSENSUS.numberAbove(0, session.settings());
        return new EstimateWatcher(
                Tolerances.consensusOnly(limit), session.network().topology(), dimension);
    }
}
