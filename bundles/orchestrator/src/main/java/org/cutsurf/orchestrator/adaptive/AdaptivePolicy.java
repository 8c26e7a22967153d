package org.cutsurf.orchestrator.adaptive;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.Session;
import org.osgi.service.component.annotations.Component;

/** Cuts at every violated local maximum, with margins priced to cost a fixed share of the gap. */
@Component(service = CutPolicy.class, property = "name=adaptive")
@ServiceProvider(value = CutPolicy.class, resolution = Resolution.OPTIONAL)
public final class AdaptivePolicy implements CutPolicy {
    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public String description() {
        return "cuts every violated peak, covers affine uncertainty exactly, and prices margins against the gap";
    }

    @Override
    public boolean needsBounds() {
        return true;
    }

    @Override
    public Run start(Session session) {
        return new AdaptiveRun(session);
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }
}
