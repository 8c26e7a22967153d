package org.cutsurf.newton;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** Follows the central path of one restricted problem after another, each time from where the last one ended. */
final class InteriorPoint implements InnerSolver.Run {
    /** What a request for the best accuracy gets, as a share of the allowed gap. */
    private static final double BEST_ACCURACY = 1e-4;

    /** The complementarity to aim at, as a share of the accuracy. */
    private static final double LAST_COMPLEMENTARITY = 0.2;

    /** A warm start's complementarity, as a multiple of what the new cuts cost: with less, its steps are short. */
    private static final double WARM_ROOM = 10;

    /** Steps without progress at the last complementarity, after which rounding has the last word. */
    private static final int STEPS_AT_FLOOR = 4;

    /** A solve that breaks down after its error was this share of the allowed gap has only met rounding. */
    private static final double NEAR_ROUNDING = 1e-3;

    /** A proof of infeasibility is clean once the constraints that take no part carry this share of it. */
    private static final double CLEAN_PROOF = 1e-4;

    /** Where along the box's diagonal to look for a start, if some function overflows near the origin. */
    private static final double[] FALLBACK_STARTS = {0.5, 0.25, 0.75, 0.01, 0.99};

    private final Session session;
    private final Restriction restriction;
    private final List<Participant> agents;
    private final Equalities equalities;
    private final double[] x;
    private final double[] survey = new double[Survey.LENGTH];
    private Bounds bounds;
    private Stepper stepper;
    private boolean canStartWarm;

    InteriorPoint(Session session) {
        this.session = session;
        restriction = session.restriction();
        agents = restriction.parts().stream().map(Participant::new).toList();
        bounds = new Bounds(restriction.lower(), restriction.upper());
        x = new double[bounds.lower.length];
        equalities = new Equalities(session, bounds);
        stepper = new Stepper(session, agents, bounds, equalities, x);
    }

    @Override
    public Iterate solve() {
        if (!bounds.isSameAs(restriction.lower(), restriction.upper())) {
            bounds = new Bounds(restriction.lower(), restriction.upper());
            stepper = new Stepper(session, agents, bounds, equalities, x);
            canStartWarm = false;
        }
        if (equalities.areContradictory()) {
            startCold(Attempt.COLD);
            return iterate(Iterate.Outcome.INFEASIBLE);
        }
        for (Attempt attempt : Attempt.values()) {
            if (attempt != Attempt.WARM) {
                startCold(attempt);
            } else if (canStartWarm) {
                startWarm();
            } else {
                continue;
            }
            Optional<Iterate.Outcome> outcome = follow(attempt);
            canStartWarm = outcome.equals(Optional.of(Iterate.Outcome.SOLVED));
            if (outcome.isPresent()) {
                return iterate(outcome.get());
            }
        }
        if (!stepper.totals.isFinite()) {
            throw new ArithmeticException("a cost or a constraint overflows, or is not a number");
        }
        return iterate(Iterate.Outcome.SOLVED);
    }

    private void startCold(Attempt attempt) {
        bounds.nearOrigin(x);
        survey(attempt);
        for (int next = 0; survey[Survey.UNDEFINED] > 0 && next < FALLBACK_STARTS.length; next++) {
            bounds.between(FALLBACK_STARTS[next], x);
            survey(attempt);
        }
        double scale = survey[Survey.COST_SWING] + survey[Survey.COST_SIZE];
        double product = (scale > 0 ? scale : 1) / degree();
        bounds.start(x, product, false);
        Arrays.fill(equalities.multipliers, 0);
        stepper.linearize(assembly -> assembly.startCold(product, bounds.reach));
    }

    private void startWarm() {
        double last = stepper.complementarity();
        survey(Attempt.WARM);
        double product = Math.max(last, WARM_ROOM * survey[Survey.VIOLATION_COST]) / degree();
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> Math.abs(x[j]));
        bounds.start(x, product, true);
        stepper.linearize(assembly -> assembly.startWarm(product, sizes));
    }

    private void survey(Attempt attempt) {
        session.network().reduce(survey.length, survey, (agent, sum) -> {
            agents.get(agent).assemble(x, bounds.reach, attempt);
            agents.get(agent).assembly().survey(bounds.reach, sum);
        });
    }

    private double degree() {
        return Math.max(1, survey[Survey.DEGREE] + bounds.pairs.degree());
    }

    /** Steps until there is an outcome; returns nothing if the attempt stalls. */
    private Optional<Iterate.Outcome> follow(Attempt attempt) {
        Totals totals = stepper.totals;
        Gauge gauge = new Gauge(totals, bounds, equalities, x);
        Progress overall = new Progress();
        Progress atFloor = new Progress();
        int cleaningSteps = 0;
        boolean wasGoodEnough = false;
        for (int steps = 0; totals.isFinite(); steps++) {
            if (totals.get(Totals.STOPPING) > 0) {
                return Optional.of(Iterate.Outcome.INTERRUPTED);
            }
            double contradiction = gauge.contradiction();
            if (contradiction > 0 && stepper.complementarity() <= CLEAN_PROOF * contradiction) {
                return Optional.of(Iterate.Outcome.INFEASIBLE);
            }
            boolean feasible = contradiction == 0 && gauge.isFeasible();
            if (feasible && attempt == Attempt.ELASTIC) {
                return Optional.empty();
            }
            double accuracy = attempt == Attempt.ELASTIC ? 0 : accuracy();
            double gap = gauge.gap();
            double error = stepper.complementarity() + totals.get(Totals.RESIDUAL);
            // At the last complementarity, further steps remove what rounding has left in the gradient.
            boolean polishing = feasible && error <= accuracy;
            // Who asks for the best accuracy wants the margins kept too, not only a small gap.
            double shortfall = restriction.accuracy() > 0 ? gap : Math.max(Math.abs(gap), totals.get(Totals.RESIDUAL));
            int idleAtFloor = polishing ? atFloor.idleStepsAt(shortfall) : 0;
            if ((feasible && shortfall <= accuracy) || idleAtFloor >= STEPS_AT_FLOOR) {
                return Optional.of(Iterate.Outcome.SOLVED);
            }
            wasGoodEnough |= feasible && error <= NEAR_ROUNDING * allowedGap();
            cleaningSteps += contradiction > 0 ? 1 : 0;
            if (steps == attempt.mostSteps
                    || cleaningSteps > attempt.cleaningSteps
                    || (!polishing && overall.idleStepsAt(Math.abs(gap) + error) >= attempt.patience)
                    || !stepper.step(LAST_COMPLEMENTARITY * accuracy, attempt == Attempt.CAUTIOUS)) {
                if (contradiction > 0 && attempt.compareTo(Attempt.ELASTIC) >= 0) {
                    return Optional.of(Iterate.Outcome.INFEASIBLE);
                }
                return wasGoodEnough ? Optional.of(Iterate.Outcome.SOLVED) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private double allowedGap() {
        return session.settings().allowedGap(stepper.totals.get(Totals.COST));
    }

    private double accuracy() {
        return allowedGap() * (restriction.accuracy() > 0 ? restriction.accuracy() : BEST_ACCURACY);
    }

    private Iterate iterate(Iterate.Outcome outcome) {
        Network network = session.network();
        double[] all = equalities.allMultipliers();
        Multipliers.Part[] parts = new Multipliers.Part[agents.size()];
        network.forEachAgent(agent ->
                parts[agent] = agents.get(agent).multipliers(equalities.ofAgent(all, network.globalIndex(agent))));
        return new Iterate(
                outcome, Collections.nCopies(agents.size(), x.clone()), Optional.of(new Multipliers(List.of(parts))));
    }
}
