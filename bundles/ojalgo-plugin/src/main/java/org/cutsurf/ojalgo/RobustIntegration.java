package org.cutsurf.ojalgo;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.type.context.NumberContext;

/** Puts cutsurf in the place of ojAlgo's own solvers, for one model and its copies. */
final class RobustIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    private final RobustSolves solves;

    RobustIntegration(RobustSolves solves) {
        this.solves = solves;
    }

    /** Takes every model. One that we declined would go to a solver that ignores the robust constraints. */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return true;
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        return unusedStart -> {
            Optimisation.Result result = solves.solveAndWriteBack(model, model.getOptimisationSense());
            // ojAlgo now rounds the values as the options say, and no proof holds for a point that has moved.
            boolean spoilt = result.getState().isSuccess() && isMovedBy(model.options.solution, result, model);
            return spoilt ? result.withState(Optimisation.State.APPROXIMATE) : result;
        };
    }

    private static boolean isMovedBy(NumberContext rounding, Optimisation.Result result, ExpressionsBasedModel model) {
        return model.variables()
                .map(variable -> result.get(model.indexOf(variable)))
                .anyMatch(value -> rounding.enforce(value).doubleValue() != value.doubleValue());
    }
}
