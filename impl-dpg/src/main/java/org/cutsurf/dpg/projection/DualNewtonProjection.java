package org.cutsurf.dpg.projection;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.osgi.service.component.annotations.Component;

/** Newton steps by a warm-started dual active-set method, which allocates nothing once it is prepared. */
@Component(service = ProjectionSolver.class, property = "name=dual-newton")
@ServiceProvider(value = ProjectionSolver.class, resolution = Resolution.OPTIONAL)
public final class DualNewtonProjection implements ProjectionSolver {
    @Override
    public String name() {
        return "dual-newton";
    }

    @Override
    public String description() {
        return "Newton steps by a dual active-set method, warm-started from the last projection";
    }

    @Override
    public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
        return new NewtonProjector(part, lower, upper, new DualActiveSet(lower.length + 1));
    }
}
