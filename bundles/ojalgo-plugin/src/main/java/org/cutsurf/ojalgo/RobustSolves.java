package org.cutsurf.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Solves one model and its copies with cutsurf, and keeps the last answer for each. */
final class RobustSolves {
    private final Solver solver;
    private final Declarations declarations;
    private final Map<ExpressionsBasedModel, Answer> answers = Collections.synchronizedMap(new WeakHashMap<>());
    private Settings settings = Settings.DEFAULT;
    private Monitor monitor = Monitor.NONE;

    RobustSolves(Solver solver, Declarations declarations) {
        this.solver = Objects.requireNonNull(solver, "solver");
        this.declarations = declarations;
    }

    void setSettings(Settings settings) {
        this.settings = settings;
    }

    void setMonitor(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Solves without ojAlgo's presolve, and changes nothing in the model but the variables' values. */
    Optimisation.Result solveAndWriteBack(ExpressionsBasedModel model, Optimisation.Sense direction) {
        answers.remove(model);
        if (hasCrossedLimits(model)) {
            return new Optimisation.Result(Optimisation.State.INFEASIBLE, model.getVariableValues());
        }
        Sense sense = direction == Optimisation.Sense.MAX ? Sense.MAXIMIZE : Sense.MINIMIZE;
        var surcharge = declarations.guard().addedVariable(model);
        Columns columns = new Columns(model, surcharge);
        Problem problem = new Translation(model, columns, declarations, sense).toProblem();
        Answer answer = new Answer(problem, solver.solve(problem, withTimeLimit(model.options), monitor));
        answers.put(model, answer);

        // Without a point the values are cleared, so that those of an earlier solve cannot be taken for the answer.
        for (int column = 0; column < problem.variables().size(); column++) {
            columns.source(column).setValue(answer.valueOf(column));
        }
        double objective = answer.result().objective().orElse(Double.NaN);
        surcharge.ifPresent(index -> setSurcharge(model, index, objective));
        return new Optimisation.Result(answer.state(), objective, model.getVariableValues());
    }

    Answer lastAnswer(ExpressionsBasedModel model) {
        Answer answer = answers.get(model);
        if (answer == null || hasCrossedLimits(model)) {
            throw new IllegalStateException("cutsurf has not solved this model as it now stands");
        }
        return answer;
    }

    /** ojAlgo calls such a model infeasible without asking any solver, so there is never a full result for it. */
    private static boolean hasCrossedLimits(ExpressionsBasedModel model) {
        return !model.validate();
    }

    private void setSurcharge(ExpressionsBasedModel model, int index, double objective) {
        model.getVariable(index).setValue(0);
        if (declarations.declaredObjectiveVariation().isPresent() && Double.isFinite(objective)) {
            BigDecimal nominal = model.objective().evaluate(model.getVariableValues());
            model.getVariable(index)
                    .setValue(BigDecimal.valueOf(objective).subtract(nominal).doubleValue());
        }
    }

    private Settings withTimeLimit(Optimisation.Options options) {
        return settings.timeLimit().isPresent()
                ? settings
                : settings.withTimeLimit(Duration.ofMillis(options.time_abort));
    }
}
