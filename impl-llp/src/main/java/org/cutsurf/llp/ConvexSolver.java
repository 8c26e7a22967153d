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

/**
 * Treats the lower-level problem as a convex one. Whether a function is concave in y may depend on the decision, so it
 * is the search that refuses one that is not.
 */
@Component(service = LowerLevelSolver.class, property = "name=convex")
@ServiceProvider(value = LowerLevelSolver.class, resolution = Resolution.OPTIONAL)
public final class ConvexSolver implements LowerLevelSolver {
    @Override
    public String name() {
        return "convex";
    }

    @Override
    public String description() {
        return "closed forms and tangent bounds, in any dimension; refuses what is not concave in y";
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
        return new ProvingMaximizer(function, Approach.CONCAVE_ONLY, settings);
    }
}
