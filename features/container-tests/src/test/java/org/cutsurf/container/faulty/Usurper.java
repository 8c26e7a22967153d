package org.cutsurf.container.faulty;

import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.osgi.service.component.annotations.Component;

/** Outranks the built-in solver of its name, and throws in mid-solve. */
@Component(
        service = LowerLevelSolver.class,
        property = {"name=auto", "service.ranking:Integer=10"})
public final class Usurper implements LowerLevelSolver {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "throws";
    }

    @Override
    public Maximizer prepare(RobustFunction function, Settings settings) {
        return x -> {
            throw new IllegalStateException("out of order");
        };
    }
}
