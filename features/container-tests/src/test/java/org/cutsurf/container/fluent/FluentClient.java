package org.cutsurf.container.fluent;

import java.util.function.DoubleSupplier;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.modeling.Model;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Uses the fluent API from a bundle. */
@Component(service = DoubleSupplier.class)
public final class FluentClient implements DoubleSupplier {
    private final Solver solver;

    @Activate
    public FluentClient(@Reference Solver solver) {
        this.solver = solver;
    }

    @Override
    public double getAsDouble() {
        Model model = new Model("arch").variable("height", 0, 10);
        model.agent("builder").minimize("height").uncertain("y", 0, 2).constraint("height >= 2*y - y^2");
        return model.solve(solver, Settings.DEFAULT, Monitor.NONE).objective().orElseThrow();
    }
}
