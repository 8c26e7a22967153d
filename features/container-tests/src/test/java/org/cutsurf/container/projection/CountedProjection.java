package org.cutsurf.container.projection;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Restriction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Counts the projections that it passes on to a built-in solver. */
@Component(
        service = {ProjectionSolver.class, LongSupplier.class},
        property = "name=counted")
public final class CountedProjection implements ProjectionSolver, LongSupplier {
    private final ProjectionSolver builtIn;
    private final LongAdder calls = new LongAdder();

    @Activate
    public CountedProjection(@Reference(target = "(name=dual-newton)") ProjectionSolver builtIn) {
        this.builtIn = builtIn;
    }

    @Override
    public String name() {
        return "counted";
    }

    @Override
    public String description() {
        return "counts projections";
    }

    @Override
    public Projector prepare(Restriction.Part part, double[] lower, double[] upper, Settings settings) {
        Projector projector = builtIn.prepare(part, lower, upper, settings);
        return point -> {
            calls.increment();
            return projector.project(point);
        };
    }

    @Override
    public long getAsLong() {
        return calls.sum();
    }
}
