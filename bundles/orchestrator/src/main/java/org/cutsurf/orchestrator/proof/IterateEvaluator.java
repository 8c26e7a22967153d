package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** Finds out what each iterate is worth, whichever strategy made it, and enters that in the {@link ProofState}. */
public final class IterateEvaluator {
    /** The share of the allowed gap that the proofs of all uncertain costs may leave open. */
    private static final double COST_SLACK = 0.02;

    /** The share of the allowed gap, or of a contradiction, that may go to making working bounds wide. */
    private static final double WORKING_SHARE = 1e-3;

    private final Session session;
    private final WorkingRestriction restriction;
    private final BooleanSupplier outOfTime;
    private final boolean isBoxed;
    private final ProofState state;
    private final List<AgentEvaluator> evaluators;
    private final Divergence divergence;
    private Optional<Evaluation> latest = Optional.empty();
    private int examinations;

    /** Prepares for one solve, whose inner solver may or may not keep to the working box. */
    public IterateEvaluator(
            Session session, WorkingRestriction restriction, Goal goal, boolean isBoxed, BooleanSupplier outOfTime) {
        this.session = session;
        this.restriction = restriction;
        this.outOfTime = outOfTime;
        this.isBoxed = isBoxed;
        state = new ProofState(goal, session.settings(), session.problem().convexity());
        LowerLevelSolver solver = session.strategy(LowerLevelSolver.class);
        Problem problem = session.problem();
        evaluators = IntStream.range(0, problem.agents().size())
                .mapToObj(agent -> new AgentEvaluator(
                        restriction.parts().get(agent),
                        problem.variablesOf(problem.agents().get(agent)),
                        solver,
                        session.settings()))
                .toList();
        session.network().forEachAgent(agent -> evaluators.get(agent).prepare());
        divergence = new Divergence(session, restriction, state, isBoxed);
    }

    /** Returns what has been established so far. */
    public ProofState state() {
        return state;
    }

    /** See {@link Session#examine}. */
    public Findings examine(Iterate iterate) {
        examinations++;
        state.costUnit = iterate.costUnit();
        return iterate.outcome() == Iterate.Outcome.INFEASIBLE ? examineClash(iterate) : examinePoints(iterate);
    }

    private Findings examineClash(Iterate iterate) {
        latest = Optional.empty();
        Evaluation evaluation = evaluation(
                agent -> Optional.of(AgentEvaluation.unexamined(iterate.points().get(agent))));
        Optional<DualBound> attempt = dualBound(iterate, evaluation, false, 0);
        // Only now is it known how much of the contradiction can be spared for wide working bounds.
        state.contradiction = attempt.filter(proof -> proof.contradicts() && state.provenIncumbent.isEmpty())
                .flatMap(proof -> proof.workingBounds() == 0
                        ? attempt
                        : dualBound(iterate, evaluation, false, WORKING_SHARE * proof.least()))
                .filter(DualBound::contradicts)
                .map(proof -> Contradiction.of(session, proof));
        Findings.Conclusion conclusion = state.contradiction.isPresent()
                ? Findings.Conclusion.SETTLED
                : divergence.afterUnprovenClash(evaluation, attempt);
        return findings(
                iterate,
                List.of(),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                unlessStopping(conclusion, evaluation.stopping()));
    }

    private Findings examinePoints(Iterate iterate) {
        boolean interrupted = iterate.outcome() == Iterate.Outcome.INTERRUPTED;
        Evaluation trial = inspect(iterate.points());
        latest = Optional.of(trial);
        if (!interrupted || state.trial.isEmpty()) {
            state.trial = latest;
        }
        if (trial.isCommon() && trial.looksFeasible()) {
            state.offer(trial);
        }
        if (isBoxed && trial.isCommon() && trial.faulted() > 0) {
            offerSnapped(trial.mean());
        }
        double allowance = WORKING_SHARE * state.allowedGap(Double.isFinite(trial.cost()) ? trial.cost() : 0);
        dualBound(iterate, trial, true, allowance).ifPresent(state::offer);
        if (state.goal == Goal.OWN_CANDIDATES) {
            updateCandidates(trial, interrupted);
        }
        Findings.Conclusion conclusion =
                interrupted ? Findings.Conclusion.INTERRUPTED : divergence.afterSolution(iterate, trial);
        List<Findings.Part> parts = new ArrayList<>(evaluators.size());
        for (int agent = 0; agent < evaluators.size(); agent++) {
            AgentEvaluation local = trial.agents().get(agent).orElseThrow();
            Optional<Findings.Candidate> candidate =
                    candidate(agent).map(known -> new Findings.Candidate(known.point(), known.cost()));
            parts.add(new Findings.Part(local.worstCases(), local.feasible(), candidate));
        }
        return findings(iterate, parts, trial.cost(), trial.violation(), unlessStopping(conclusion, trial.stopping()));
    }

    /** Constraints that pin a variable at zero or at a bound hold only exactly there, where no iterate ever lands. */
    private void offerSnapped(double[] x) {
        double[] snapped = restriction.box().snapped(x);
        if (state.goal == Goal.COMMON_OPTIMUM && !Arrays.equals(snapped, x)) {
            Evaluation evaluation = inspect(Collections.nCopies(evaluators.size(), snapped));
            if (evaluation.looksFeasible()) {
                state.offer(evaluation);
            }
        }
    }

    /** Searches first, and spends a proof only on a point that could be the answer. */
    private Evaluation inspect(List<double[]> points) {
        Evaluation searched = evaluation(agent ->
                Optional.of(evaluators.get(agent).search(points.get(agent).clone())));
        if (searched.isProvenFeasible()
                && searched.costCeiling() - searched.cost() <= COST_SLACK * state.allowedGap(searched.cost())) {
            return searched;
        }
        boolean improves = searched.cost()
                < state.provenIncumbent.map(Evaluation::safeCost).orElse(Double.POSITIVE_INFINITY);
        if (state.goal == Goal.COMMON_OPTIMUM && !searched.looksFeasible()) {
            return searched;
        }
        if (state.goal == Goal.COMMON_OPTIMUM && !improves && state.incumbentCost() <= searched.cost()) {
            return searched;
        }
        double costSlack = COST_SLACK
                * state.allowedGap(searched.cost())
                / session.network().agents().size();
        Evaluation proven = evaluation(agent -> searched.agents()
                .get(agent)
                .map(own -> own.feasible() ? evaluators.get(agent).prove(own, costSlack, outOfTime) : own));
        if (proven.faulted() > searched.faulted()) {
            // The search has a blind spot, so what it passed earlier without a proof counts for nothing.
            state.incumbent = state.provenIncumbent;
        }
        return proven;
    }

    /** An interrupted inner solve gives a poor point, which replaces no earlier candidate. */
    private void updateCandidates(Evaluation trial, boolean interrupted) {
        state.candidates = Optional.of(evaluation(agent -> {
            Optional<AgentEvaluation> fresh = trial.agents().get(agent).filter(AgentEvaluation::feasible);
            return interrupted ? candidate(agent).or(() -> fresh) : fresh.or(() -> candidate(agent));
        }));
    }

    private Optional<AgentEvaluation> candidate(int agent) {
        return state.candidates.flatMap(known -> known.agents().get(agent));
    }

    private Optional<DualBound> dualBound(Iterate iterate, Evaluation points, boolean withCosts, double allowance) {
        return iterate.multipliers()
                .filter(unused -> points.isCommon())
                .map(multipliers -> DualBound.of(session, points.points(), multipliers, withCosts, allowance));
    }

    private Evaluation evaluation(IntFunction<Optional<AgentEvaluation>> inspect) {
        Evaluation evaluation = Evaluation.of(session, evaluators, inspect);
        state.convexity = evaluation.convexity();
        return evaluation;
    }

    private static Findings.Conclusion unlessStopping(Findings.Conclusion conclusion, boolean stopping) {
        return stopping && conclusion != Findings.Conclusion.SETTLED ? Findings.Conclusion.INTERRUPTED : conclusion;
    }

    private Findings findings(
            Iterate iterate, List<Findings.Part> parts, double cost, double violation, Findings.Conclusion conclusion) {
        // The first solve has no margins, so a proof that failed there deserves another try before anyone stops.
        Optional<Evaluation> incumbent = examinations == 1 ? state.provenIncumbent : state.incumbent;
        double incumbentCost = incumbent.map(Evaluation::safeCost).orElse(Double.POSITIVE_INFINITY);
        return new Findings(iterate, parts, cost, violation, state.boundValue(), incumbentCost, conclusion);
    }

    /** Returns the history's entry for the last examination. */
    public Iteration summarize(int number, List<Iteration.Move> moves) {
        Sense sense = session.problem().sense();
        int cuts = 0;
        for (Restriction.Part part : restriction.parts()) {
            for (Requirement requirement : part.requirements()) {
                cuts += requirement.cuts().size();
            }
        }
        return new Iteration(
                number,
                session.network().rounds(),
                Results.finite(sense.apply(state.answer().map(Evaluation::cost).orElse(Double.NaN))),
                Results.finite(sense.apply(latest.map(Evaluation::cost).orElse(Double.NaN))),
                Results.finite(sense.apply(state.boundValue())),
                Results.finite(latest.map(Evaluation::violation).orElse(Double.NaN)),
                cuts,
                moves);
    }
}
