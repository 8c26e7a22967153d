package org.cutsurf.dpg.projection;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.osgi.service.component.annotations.Component;

/** Sequential quadratic programming on ojAlgo's convex solver: a second opinion, and much the slower one. */
@Component(service = ProjectionSolver.class, property = "name=ojalgo")
@ServiceProvider(value = ProjectionSolver.class, resolution = Resolution.OPTIONAL)
public final class OjAlgoProjection implements ProjectionSolver {
    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "sequential quadratic programming on ojAlgo's convex solver";
    }

    @Override
    public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
        return new NewtonProjector(part, lower, upper, new OjAlgoSteps(lower.length + 1));
    }
}
