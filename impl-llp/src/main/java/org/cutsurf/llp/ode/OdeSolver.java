package org.cutsurf.llp.ode;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.osgi.service.component.annotations.Component;

/** The paper's state-event method, for one uncertain name in a range. It proves nothing. */
@Component(service = LowerLevelSolver.class, property = "name=ode")
@ServiceProvider(value = LowerLevelSolver.class, resolution = Resolution.OPTIONAL)
public final class OdeSolver implements LowerLevelSolver {
    @Override
    public String name() {
        return "ode";
    }

    @Override
    public String description() {
        return "integrates the running maximum along one range, with state events; proves nothing";
    }

    @Override
    public Maximizer prepare(RobustFunction function, Settings settings) {
        Uncertainty uncertainty = function.uncertainty();
        if (uncertainty.dimension() != 1 || !(uncertainty.factors().get(0) instanceof UncertaintySet.Box range)) {
            throw new BadInputException("llp=ode needs one uncertain name in a range, but '" + function.text()
                    + "' depends on " + (uncertainty.dimension() == 1 ? "another kind of set" : "several")
                    + "; use llp=auto");
        }
        return x -> new WorstCases(
                new RunningMaximum(function.function().atDecision(x), range.lower()[0], range.upper()[0]).peaks(),
                Double.POSITIVE_INFINITY);
    }
}
