package org.cutsurf.llp;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/** Treats each function, and each part of its set, by the best method that its structure allows. */
@Component(service = LowerLevelSolver.class, property = "name=auto")
@ServiceProvider(value = LowerLevelSolver.class, resolution = Resolution.OPTIONAL)
public final class AutoSolver implements LowerLevelSolver {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "closed forms where a function is affine in y, tangents where it is concave, else branch and bound";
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
        // Along one coordinate a kink costs less than a second search would.
        List<UncertainFunction> pieces =
                function.uncertainty().dimension() > 1 ? function.function().pieces() : List.of();
        if (pieces.size() < 2) {
            return new ProvingMaximizer(function, Approach.STRUCTURED, settings);
        }
        List<Maximizer> maximizers = new ArrayList<>();
        for (UncertainFunction piece : pieces) {
            RobustFunction part =
                    new RobustFunction(function.text(), piece, function.uncertainty(), function.convexity());
            maximizers.add(new ProvingMaximizer(part, Approach.STRUCTURED, settings));
        }
        return new PiecewiseMaximizer(function.function(), maximizers);
    }
}
