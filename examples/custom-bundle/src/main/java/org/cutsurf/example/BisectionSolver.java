package org.cutsurf.example;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/** Treats one uncertain value in a range: samples to find the worst case, and bisects to prove that none is worse. */
@Component(service = LowerLevelSolver.class, property = "name=example")
@ServiceProvider(value = LowerLevelSolver.class, resolution = Resolution.OPTIONAL)
public final class BisectionSolver implements LowerLevelSolver {
    private static final Setting CELLS =
            new Setting("example-cells", "1e6", "how many cells a proof may visit before it gives up");

    @Override
    public String name() {
        return "example";
    }

    @Override
    public String description() {
        return "samples one uncertain value, and proves by bisection";
    }

    @Override
    public List<Setting> settings() {
        return List.of(CELLS);
    }

    @Override
    public Maximizer prepare(RobustFunction function, Settings settings) {
        Uncertainty uncertainty = function.uncertainty();
        if (uncertainty.dimension() != 1 || !(uncertainty.factors().get(0) instanceof UncertaintySet.Box box)) {
            throw new BadInputException("'example' needs one uncertain value in a range: " + function.text());
        }
        return new Bisection(function.function(), new Interval(box.lower()[0], box.upper()[0]), CELLS.count(settings));
    }
}
