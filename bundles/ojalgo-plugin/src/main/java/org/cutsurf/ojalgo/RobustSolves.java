package org.cutsurf.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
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
        this.solver = Arguments.given(solver, "the solver");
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
        Translation translation = new Translation(model, declarations, sense);
        Problem problem = translation.toProblem();
        Result result = solver.solve(problem, withTimeLimit(model.options), monitor);
        Answer answer = new Answer(problem, result, translation.prices(result));
        answers.put(model, answer);

        // Without a point the values are cleared, so that those of an earlier solve cannot be taken for the answer.
        for (Columns columns : translation.parties().columns().values()) {
            // Copies share the agents' own models, and so leave them alone.
            if (columns.model().equals(model)
                    || model.equals(declarations.main().model())) {
                columns.forEach((variable, column) -> variable.setValue(answer.valueOf(column)));
            }
        }
        double objective = result.objective().orElse(Double.NaN);
        declarations.main().guard().addedVariable(model).ifPresent(index -> setSurcharge(model, index, objective));
        Optimisation.Result stated = new Optimisation.Result(answer.state(), objective, model.getVariableValues());
        return answer.prices().addTo(stated, translation.rows());
    }

    /** Does not look at the model, since a caller may ask for the price of each of its rows. */
    Prices lastPrices() {
        Answer answer = answers.get(declarations.main().model());
        if (answer == null) {
            throw new IllegalStateException("cutsurf has not solved this model");
        }
        return answer.prices();
    }

    Answer lastAnswer(ExpressionsBasedModel model) {
        Answer answer = answers.get(model);
        if (answer == null || hasCrossedLimits(model)) {
            throw new IllegalStateException("cutsurf has not solved this model as it now stands");
        }
        return answer;
    }

    /** ojAlgo calls such a model infeasible without asking any solver, so there is never a full result for it. */
    private boolean hasCrossedLimits(ExpressionsBasedModel model) {
        boolean valid = model.validate();
        for (Part part : declarations.parts()) {
            valid = valid && (part.equals(declarations.main()) || part.model().validate());
        }
        return !valid;
    }

    private void setSurcharge(ExpressionsBasedModel model, int index, double objective) {
        model.getVariable(index).setValue(0);
        boolean differs = declarations.declaredObjectiveVariation().isPresent() || declarations.agentsAddToObjective();
        if (differs && Double.isFinite(objective)) {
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
