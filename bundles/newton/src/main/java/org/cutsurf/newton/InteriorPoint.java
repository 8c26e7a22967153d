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

    /** The share of an equality's tolerance that a solution may use. */
    private static final double EQUALITY_SLIP = 1e-2;

    /** Multipliers show infeasibility if they do so by this much of their terms' size, well clear of rounding. */
    private static final double CLEAR_OF_ROUNDING = 1e-13;

    private static final int MOST_COLD_STEPS = 400;
    private static final int MOST_WARM_STEPS = 40;

    /** A warm start that takes this many short steps in a row is worse than a cold one. */
    private static final int MOST_SHORT_STEPS = 4;

    private static final double SHORT_STEP = 0.05;

    /** Steps at the least complementarity that do not improve the gap: rounding has the last word. */
    private static final int MOST_IDLE_STEPS = 5;

    /** Where along the box's diagonal to look for a start, if some function overflows near the origin. */
    private static final double[] FALLBACK_STARTS = {0.5, 0.25, 0.75, 0.01, 0.99};

    private enum Standing {
        SOLVED,
        INFEASIBLE,
        INTERRUPTED,
        STALLED,
        BROKEN
    }

    private final Session session;
    private final Restriction restriction;
    private final List<Participant> agents;
    private final Equalities equalities;
    private final double[] x;
    private final double[] gradient;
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
        gradient = new double[x.length];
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
            bounds.nearOrigin(x);
            survey();
            return iterate(Iterate.Outcome.INFEASIBLE);
        }
        Standing standing = canStartWarm ? followFromLastSolution() : Standing.STALLED;
        if (standing == Standing.STALLED || standing == Standing.BROKEN) {
            standing = followFromAfar();
        }
        canStartWarm = standing == Standing.SOLVED;
        return switch (standing) {
            case SOLVED, STALLED -> iterate(Iterate.Outcome.SOLVED);
            case INFEASIBLE -> iterate(Iterate.Outcome.INFEASIBLE);
            case INTERRUPTED -> iterate(Iterate.Outcome.INTERRUPTED);
            case BROKEN -> throw new ArithmeticException("a cost or a constraint overflows, or is not a number");
        };
    }

    private Standing followFromAfar() {
        bounds.nearOrigin(x);
        survey();
        for (int attempt = 0; survey[Survey.UNDEFINED] > 0 && attempt < FALLBACK_STARTS.length; attempt++) {
            bounds.between(FALLBACK_STARTS[attempt], x);
            survey();
        }
        double scale = T.cold * (survey[Survey.COST_SWING] + survey[Survey.COST_SIZE]);
        double product = (scale > 0 ? scale : 1) / degree();
        bounds.start(x, product, false);
        Arrays.fill(equalities.multipliers, 0);
        stepper.linearize(assembly -> assembly.startCold(product, bounds.reach));
        return follow(MOST_COLD_STEPS, MOST_COLD_STEPS);
    }

    private Standing followFromLastSolution() {
        double last = stepper.complementarity();
        survey();
        double product = Math.max(last, T.warm * survey[Survey.VIOLATION_COST]) / degree();
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> Math.abs(x[j]));
        bounds.start(x, product, true);
        stepper.linearize(assembly -> assembly.startWarm(product, sizes));
        return follow(MOST_WARM_STEPS, (int) T.shorts);
    }

    private void survey() {
        session.network().reduce(survey.length, survey, (agent, sum) -> {
            agents.get(agent).assemble(x, bounds.reach);
            agents.get(agent).assembly().survey(bounds.reach, sum);
        });
    }

    private double degree() {
        return Math.max(1, survey[Survey.DEGREE] + bounds.pairs.degree());
    }

    private Standing follow(int mostSteps, int mostShortSteps) {
        Totals totals = stepper.totals;
        double bestGap = Double.POSITIVE_INFINITY;
        int idleSteps = 0;
        int shortSteps = 0;
        for (int steps = 0; totals.isFinite(); steps++) {
            if (totals.get(Totals.STOPPING) > 0) {
                return Standing.INTERRUPTED;
            }
            if (showsInfeasibility()) {
                return Standing.INFEASIBLE;
            }
            double accuracy = accuracy();
            double gap = gap();
            boolean feasible = totals.get(Totals.VIOLATED) == 0 && equalities.holdAt(x, EQUALITY_SLIP);
            if (T.trace) System.err.printf("   %3d cost %.10g gap %.2e acc %.1e comp %.2e res %.2e viol %.0f feas %b%n", steps, totals.get(Totals.COST), gap, accuracy, stepper.complementarity(), totals.get(Totals.RESIDUAL), totals.get(Totals.VIOLATED), feasible);
            if (feasible && gap <= accuracy) {
                return Standing.SOLVED;
            }
            double distance = Math.abs(gap) + totals.get(Totals.RESIDUAL);
            boolean atFloor = stepper.complementarity() <= accuracy && totals.get(Totals.RESIDUAL) <= accuracy;
            idleSteps = atFloor && distance > bestGap / 2 ? idleSteps + 1 : 0;
            bestGap = Math.min(bestGap, distance);
            if (feasible && idleSteps >= MOST_IDLE_STEPS) {
                return Standing.SOLVED;
            }
            if (steps == mostSteps || shortSteps == mostShortSteps || idleSteps == 4 * MOST_IDLE_STEPS) {
                return Standing.STALLED;
            }
            T.steps++;
            double length = stepper.step(T.floor * accuracy);
            if (T.trace) System.err.printf("       len %.3g%n", length);
            if (length == 0) {
                return Standing.STALLED;
            }
            shortSteps = length < SHORT_STEP ? shortSteps + 1 : 0;
        }
        return Standing.BROKEN;
    }

    private double accuracy() {
        double allowed = session.settings().allowedGap(stepper.totals.get(Totals.COST));
        return allowed * (restriction.accuracy() > 0 ? restriction.accuracy() : BEST_ACCURACY);
    }

    /** Returns the cost less the least that the Lagrangian's tangent allows in the box. */
    private double gap() {
        Totals totals = stepper.totals;
        Arrays.setAll(gradient, j -> totals.get(totals.costGradient + j) + totals.get(totals.constraintGradient + j));
        double lagrangian = totals.get(Totals.COST_TERMS) + totals.get(Totals.CONSTRAINT_TERMS) + equalities.addTerms(x, gradient);
        return totals.get(Totals.COST) - lagrangian - bounds.leastOfTangent(gradient, x);
    }

    /** Tells whether the weighted constraints alone are positive all over the box. */
    private boolean showsInfeasibility() {
        Totals totals = stepper.totals;
        System.arraycopy(totals.values, totals.constraintGradient, gradient, 0, x.length);
        double terms = totals.get(Totals.CONSTRAINT_TERMS) + equalities.addTerms(x, gradient);
        double fall = bounds.leastOfTangent(gradient, x);
        return terms + fall > CLEAR_OF_ROUNDING * (totals.get(Totals.CONSTRAINT_SIZE) + equalities.weightedSize(x));
    }

    private Iterate iterate(Iterate.Outcome outcome) {
        Network network = session.network();
        double[] all = equalities.allMultipliers();
        Multipliers.Part[] parts = new Multipliers.Part[agents.size()];
        network.forEachAgent(agent -> parts[agent] = agents.get(agent).multipliers(equalities.ofAgent(all, network.globalIndex(agent))));
        return new Iterate(outcome, Collections.nCopies(agents.size(), x.clone()), Optional.of(new Multipliers(List.of(parts))));
    }
}
