package org.cutsurf.llp;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/** Proves worst cases by branch and bound in all coordinates, which suits a few of them. */
@Component(service = LowerLevelSolver.class, property = "name=interval")
@ServiceProvider(value = LowerLevelSolver.class, resolution = Resolution.OPTIONAL)
public final class IntervalSolver implements LowerLevelSolver {
    @Override
    public String name() {
        return "interval";
    }

    @Override
    public String description() {
        return "branch and bound with Taylor models; any function, in a few dimensions";
    }

    @Override
    public List<Setting> settings() {
        return List.of(ProvingMaximizer.BOXES);
    }

    @Override
    public boolean supports(Feature feature) {
        return feature == Feature.REGIONS;
    }

    @Override
    public Maximizer prepare(RobustFunction function, Settings settings) {
        return new ProvingMaximizer(function, Approach.BLIND, settings);
    }
}
