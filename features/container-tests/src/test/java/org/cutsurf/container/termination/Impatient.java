package org.cutsurf.container.termination;

import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;
import org.osgi.service.component.annotations.Component;

/** Stops after the first iteration, whatever it found. */
@Component(service = TerminationDetector.class, property = "name=impatient")
public final class Impatient implements TerminationDetector {
    @Override
    public String name() {
        return "impatient";
    }

    @Override
    public String description() {
        return "stops at once";
    }

    @Override
    public boolean needsBounds() {
        return true;
    }

    @Override
    public Run start(Session session) {
        return findings -> true;
    }
}
