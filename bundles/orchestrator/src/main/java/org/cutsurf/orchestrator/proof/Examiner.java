package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** Finds out what each iterate is worth, whichever strategy made it, and enters that in the {@link Evidence}. */
public final class Examiner {
    /** The share of the allowed gap that the proofs of all uncertain costs may leave open. */
    private static final double COST_SLACK = 0.02;

    private final Session session;
    private final WorkingRestriction restriction;
    private final BooleanSupplier outOfTime;
    private final Evidence evidence;
    private final List<Inspector> inspectors;
    private final Frontier frontier;
    private Optional<Tally> latest = Optional.empty();
    private int examinations;

    /** Prepares for one solve. */
    public Examiner(Session session, WorkingRestriction restriction, Goal goal, BooleanSupplier outOfTime) {
        this.session = session;
        this.restriction = restriction;
        this.outOfTime = outOfTime;
        evidence = new Evidence(goal, session.settings(), session.problem().convexity());
        LowerLevelSolver solver = session.strategy(LowerLevelSolver.class);
        inspectors = restriction.parts().stream()
                .map(part -> new Inspector(part, session.problem().variables(), solver, session.settings()))
                .toList();
        session.network().forEachAgent(agent -> inspectors.get(agent).prepare());
        frontier = new Frontier(session, restriction, evidence);
    }

    /** Returns what has been established so far. */
    public Evidence evidence() {
        return evidence;
    }

    /** See {@link Session#examine}. */
    public Findings examine(Iterate iterate) {
        examinations++;
        return iterate.outcome() == Iterate.Outcome.INFEASIBLE ? examineClash(iterate) : examinePoints(iterate);
    }

    private Findings examineClash(Iterate iterate) {
        latest = Optional.empty();
        Tally tally = tally(
                agent -> Optional.of(Inspection.unexamined(iterate.points().get(agent))));
        Findings.Conclusion conclusion = dualBound(iterate, tally, false)
                .filter(proof -> proof.least() > 0)
                .map(frontier::afterContradiction)
                .orElseGet(() -> iterate.multipliers().isEmpty()
                        ? frontier.afterUnprovenClash(tally)
                        : Findings.Conclusion.OPEN);
        return findings(
                iterate,
                List.of(),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                unlessStopping(conclusion, tally.stopping()));
    }

    private Findings examinePoints(Iterate iterate) {
        boolean interrupted = iterate.outcome() == Iterate.Outcome.INTERRUPTED;
        Tally trial = inspect(iterate.points());
        latest = Optional.of(trial);
        if (!interrupted || evidence.trial.isEmpty()) {
            evidence.trial = latest;
        }
        if (trial.isCommon() && trial.looksFeasible()) {
            evidence.offer(trial);
        }
        if (trial.isCommon() && trial.faulted() > 0) {
            offerSnapped(trial.mean());
        }
        dualBound(iterate, trial, true).ifPresent(evidence::offer);
        if (evidence.goal == Goal.OWN_CANDIDATES) {
            updateCandidates(trial, interrupted);
        }
        Findings.Conclusion conclusion = interrupted ? Findings.Conclusion.INTERRUPTED : frontier.afterSolution(trial);
        List<Findings.Part> parts = new ArrayList<>(inspectors.size());
        for (int agent = 0; agent < inspectors.size(); agent++) {
            Inspection inspection = trial.inspections().get(agent).orElseThrow();
            Optional<Findings.Candidate> candidate =
                    candidate(agent).map(known -> new Findings.Candidate(known.point(), known.cost()));
            parts.add(new Findings.Part(inspection.worstCases(), inspection.feasible(), candidate));
        }
        return findings(iterate, parts, trial.cost(), trial.violation(), unlessStopping(conclusion, trial.stopping()));
    }

    /** Constraints that pin a variable at zero or at a bound hold only exactly there, where no iterate ever lands. */
    private void offerSnapped(double[] x) {
        double[] snapped = restriction.box().snapped(x);
        if (evidence.goal == Goal.COMMON_OPTIMUM && !Arrays.equals(snapped, x)) {
            Tally tally = inspect(Collections.nCopies(inspectors.size(), snapped));
            if (tally.looksFeasible()) {
                evidence.offer(tally);
            }
        }
    }

    /** Searches first, and spends a proof only on a point that could be the answer. */
    private Tally inspect(List<double[]> points) {
        Tally searched = tally(agent ->
                Optional.of(inspectors.get(agent).search(points.get(agent).clone())));
        boolean improves =
                searched.cost() < evidence.provenIncumbent.map(Tally::safeCost).orElse(Double.POSITIVE_INFINITY);
        if (evidence.goal == Goal.COMMON_OPTIMUM && !searched.looksFeasible()) {
            return searched;
        }
        if (evidence.goal == Goal.COMMON_OPTIMUM && !improves && evidence.incumbentCost() <= searched.cost()) {
            return searched;
        }
        double costSlack = COST_SLACK
                * session.settings().allowedGap(searched.cost())
                / session.network().agents().size();
        Tally proven = tally(agent -> searched.inspections()
                .get(agent)
                .map(own -> own.feasible() ? inspectors.get(agent).prove(own, costSlack, outOfTime) : own));
        if (proven.faulted() > searched.faulted()) {
            // The search has a blind spot, so what it passed earlier without a proof counts for nothing.
            evidence.incumbent = evidence.provenIncumbent;
        }
        return proven;
    }

    /** An interrupted inner solve gives a poor point, which replaces no earlier candidate. */
    private void updateCandidates(Tally trial, boolean interrupted) {
        evidence.candidates = Optional.of(tally(agent -> {
            Optional<Inspection> fresh = trial.inspections().get(agent).filter(Inspection::feasible);
            return interrupted ? candidate(agent).or(() -> fresh) : fresh.or(() -> candidate(agent));
        }));
    }

    private Optional<Inspection> candidate(int agent) {
        return evidence.candidates.flatMap(known -> known.inspections().get(agent));
    }

    private Optional<DualBound> dualBound(Iterate iterate, Tally points, boolean withCosts) {
        return iterate.multipliers()
                .filter(unused -> points.isCommon())
                .map(multipliers -> DualBound.of(session, restriction.box(), points.mean(), multipliers, withCosts));
    }

    private Tally tally(IntFunction<Optional<Inspection>> inspect) {
        Tally tally = Tally.of(session, inspectors, inspect);
        evidence.convexity = tally.convexity();
        return tally;
    }

    private static Findings.Conclusion unlessStopping(Findings.Conclusion conclusion, boolean stopping) {
        return stopping && conclusion != Findings.Conclusion.SETTLED ? Findings.Conclusion.INTERRUPTED : conclusion;
    }

    private Findings findings(
            Iterate iterate, List<Findings.Part> parts, double cost, double violation, Findings.Conclusion conclusion) {
        // The first solve has no margins, so a proof that failed there deserves another try before anyone stops.
        Optional<Tally> incumbent = examinations == 1 ? evidence.provenIncumbent : evidence.incumbent;
        double incumbentCost = incumbent.map(Tally::safeCost).orElse(Double.POSITIVE_INFINITY);
        return new Findings(iterate, parts, cost, violation, evidence.boundValue(), incumbentCost, conclusion);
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
                Results.finite(sense.apply(evidence.answer().map(Tally::cost).orElse(Double.NaN))),
                Results.finite(sense.apply(latest.map(Tally::cost).orElse(Double.NaN))),
                Results.finite(sense.apply(evidence.boundValue())),
                Results.finite(latest.map(Tally::violation).orElse(Double.NaN)),
                cuts,
                moves);
    }
}
