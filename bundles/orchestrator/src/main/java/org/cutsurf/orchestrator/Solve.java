package org.cutsurf.orchestrator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.FormulaCompiler;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.orchestrator.proof.IterateEvaluator;
import org.cutsurf.orchestrator.proof.Results;
import org.cutsurf.orchestrator.proof.Totals;
import org.cutsurf.orchestrator.proof.Verdict;
import org.cutsurf.orchestrator.proof.WorkingRestriction;

/** One solve: the session that its strategies share, from the first cut to the result. */
final class Solve implements Session {
    private final Problem problem;
    private final Selection selection;
    private final Catalog catalog;
    private final Network network;
    private final Monitor monitor;
    private final Budget budget;
    private final WorkingRestriction restriction;
    private final IterateEvaluator evaluator;
    private final List<Iteration> history = new ArrayList<>();

    Solve(Problem problem, Selection selection, Catalog catalog, Network network, Monitor monitor, Budget budget) {
        this.problem = problem;
        this.selection = selection;
        this.catalog = catalog;
        this.network = network;
        this.monitor = monitor;
        this.budget = budget;
        Features.of(problem).forEach(selection::requireSupport);
        restriction = new WorkingRestriction(problem, network, selection.keepsOnePoint());
        evaluator =
                new IterateEvaluator(this, restriction, selection.goal(), selection.needsBox(), budget::isOutOfTime);
    }

    Result run() {
        Method method = selection.get(Method.class);
        Verdict verdict;
        Map<String, Double> totals = Map.of();
        try {
            Method.Ending ending = StrategyException.guard(method, () -> method.solve(this));
            verdict = ending == Method.Ending.INTERRUPTED
                    ? Verdict.cutShort(Status.LIMIT, budget.reason(), evaluator.state())
                    : Verdict.of(ending, evaluator.state());
            totals = Totals.of(this, verdict);
        } catch (NetworkException | StrategyException failure) {
            // A cancelled node gives up on a silent peer, which is no failure.
            Status status = failure instanceof NetworkException && monitor.isCancelled() ? Status.LIMIT : Status.FAILED;
            verdict = Verdict.cutShort(status, String.valueOf(failure.getMessage()), evaluator.state());
        }
        Results results = new Results(this, evaluator.state(), verdict);
        return results.build(selection.names(), history, totals, budget::elapsedSeconds);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Settings settings() {
        return selection.settings();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public Restriction restriction() {
        return restriction;
    }

    @Override
    public <T extends Strategy> T strategy(Class<T> service) {
        return selection.get(service);
    }

    @Override
    public DoubleUnaryOperator formula(String text, String variable) {
        return catalog.required(FormulaCompiler.class, "cutsurf-modeling").compile(text, variable);
    }

    @Override
    public boolean wantsToStop() {
        return budget.isSpent();
    }

    @Override
    public Findings examine(Iterate iterate) {
        return evaluator.examine(iterate);
    }

    @Override
    public void record(List<Iteration.Move> moves) {
        Iteration iteration = evaluator.summarize(history.size() + 1, moves);
        history.add(iteration);
        monitor.iterated(iteration);
    }
}
