package org.cutsurf.newton;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;
import org.osgi.service.component.annotations.Component;

/** Stops when a point that no agent can fault is within the gap of the bound. */
@Component(service = TerminationDetector.class, property = "name=gap")
@ServiceProvider(value = TerminationDetector.class, resolution = Resolution.OPTIONAL)
public final class GapDetector implements TerminationDetector {
    @Override
    public String name() {
        return "gap";
    }

    @Override
    public String description() {
        return "stops when a feasible point is within the gap of a proven bound";
    }

    @Override
    public boolean needsBounds() {
        return true;
    }

    @Override
    public Run start(Session session) {
        Settings settings = session.settings();
        return findings -> Double.isFinite(findings.incumbent())
                && findings.incumbent() - findings.bound()
                        <= settings.allowedGap(
                                findings.incumbent(), findings.iterate().costUnit());
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }
}
