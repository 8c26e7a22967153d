package org.cutsurf.orchestrator.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** Steers the margins and the inner accuracy, which all agents share, from network-wide sums. */
final class AdaptiveRun implements CutPolicy.Run {
    /** The shares of the allowed gap that go to the margins and to the last inner solve. */
    private static final double MARGIN_SHARE = 0.4;

    private static final double FINAL_ACCURACY = 0.3;

    /** The share of the allowed gap that all costs together may exceed their cuts by, without a new cut. */
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    /** The relative error of the first inner solve, whose cuts are too coarse to deserve better. */
    private static final double FIRST_ERROR = 1e-2;

    /** An inner solve need only be this accurate, compared with what the violations cost. */
    private static final double ERROR_PER_VIOLATION = 0.1;

    /** The largest margin, relative to a cut's terms, as a multiple of the gap: low prices are unreliable. */
    private static final double WIDEST_MARGIN = 100;

    /** How much the margins shrink when they leave no feasible point. */
    private static final double RETREAT = 1e-2;

    /** A relative margin below this is lost in rounding, and is dropped. */
    private static final double LEAST_MARGIN = 1e-14;

    /** How often to try a more accurate solve when there is nothing new to cut. */
    private static final int MOST_REFINEMENTS = 4;

    /** How many iterations may pass in which neither the bound, the incumbent nor the violation improves. */
    private static final int PATIENCE = 15;

    private final Session session;
    private final List<List<Cutter>> cutters;
    private final double loosest;
    private double margin;
    private double widestMargin;
    private int refinements;
    private int idleIterations;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private double bestIncumbent = Double.POSITIVE_INFINITY;
    private double leastViolation = Double.POSITIVE_INFINITY;

    AdaptiveRun(Session session) {
        this.session = session;
        Restriction restriction = session.restriction();
        cutters = new ArrayList<>(Collections.nCopies(restriction.parts().size(), List.of()));
        double[] inexact = new double[1];
        session.network().reduce(1, inexact, (agent, sum) -> {
            Restriction.Part part = restriction.parts().get(agent);
            double[] anchor = firstAnchor(
                    session.problem().variablesOf(session.problem().agents().get(agent)));
            List<Cutter> own = new ArrayList<>();
            part.cost().ifPresent(cost -> own.add(new Cutter(cost, true, anchor)));
            part.constraints().forEach(constraint -> own.add(new Cutter(constraint, false, anchor)));
            own.forEach(cutter -> sum[0] += cutter.isExact() ? 0 : 1);
            cutters.set(agent, own);
        });
        double gap = session.settings().gap();
        loosest = Math.max(FINAL_ACCURACY, FIRST_ERROR / gap);
        widestMargin = Math.min(FIRST_ERROR, WIDEST_MARGIN * gap);
        restriction.setAccuracy(inexact[0] > 0 ? loosest : FINAL_ACCURACY);
    }

    private static double[] firstAnchor(List<Variable> variables) {
        double[] anchor = new double[variables.size()];
        for (int j = 0; j < anchor.length; j++) {
            double lower = variables.get(j).lower();
            double upper = variables.get(j).upper();
            double clearance = Math.min(1, (upper - lower) / 2);
            anchor[j] = Math.max(lower + clearance, Math.min(upper - clearance, 0));
        }
        return anchor;
    }

    @Override
    public boolean cutOrRelax(Findings findings) {
        boolean widened = findings.conclusion() == Findings.Conclusion.WIDENED;
        if (findings.iterate().outcome() == Iterate.Outcome.INFEASIBLE) {
            return widened || retreat();
        }
        double allowed = session.settings()
                .allowedGap(findings.cost(), findings.iterate().costUnit());
        double[] total = cut(findings, allowed);
        double accuracy = Math.min(loosest, ERROR_PER_VIOLATION * total[Cutter.VIOLATION_COST] / allowed);
        boolean wasFinal = session.restriction().accuracy() <= FINAL_ACCURACY;
        if (widened) {
            forgetProgress();
        } else if (total[Cutter.NEW_CUTS] == 0 && wasFinal) {
            refinements++;
        }
        session.restriction()
                .setAccuracy(
                        accuracy > FINAL_ACCURACY
                                ? accuracy
                                : FINAL_ACCURACY * Math.pow(0.1, Math.max(0, refinements - 1)));
        double budget = MARGIN_SHARE * allowed * Math.pow(0.5, Math.max(0, refinements - 1));
        setMargins(
                total[Cutter.PRICED_SIZE] > 0
                        ? Math.min(widestMargin, budget / total[Cutter.PRICED_SIZE])
                        : widestMargin);
        return refinements <= MOST_REFINEMENTS && isProgressing(findings, allowed);
    }

    private double[] cut(Findings findings, double allowed) {
        Multipliers multipliers = findings.iterate().multipliers().orElseThrow();
        double negligible =
                NEGLIGIBLE_SHARE * allowed / session.network().agents().size();
        double[] total = new double[Cutter.SUMS];
        session.network().reduce(total.length, total, (agent, sum) -> {
            double[] x = findings.iterate().points().get(agent);
            List<Cutter> own = cutters.get(agent);
            for (int k = 0; k < own.size(); k++) {
                own.get(k)
                        .cut(
                                x,
                                findings.parts().get(agent).worstCases().get(k),
                                multipliers.parts().get(agent).cuts().get(k),
                                negligible,
                                sum);
            }
        });
        return total;
    }

    /** The margins leave no room. If even none at all leaves none, and that could not be proven, nothing will help. */
    private boolean retreat() {
        if (margin == 0) {
            return false;
        }
        widestMargin = margin * RETREAT;
        setMargins(widestMargin);
        return true;
    }

    private void setMargins(double relative) {
        margin = relative < LEAST_MARGIN ? Math.min(widestMargin, LEAST_MARGIN) : relative;
        margin = widestMargin < LEAST_MARGIN ? 0 : margin;
        session.network().forEachAgent(agent -> cutters.get(agent).forEach(cutter -> cutter.setMargins(margin)));
    }

    private void forgetProgress() {
        refinements = 0;
        bestBound = Double.NEGATIVE_INFINITY;
        leastViolation = Double.POSITIVE_INFINITY;
    }

    private boolean isProgressing(Findings findings, double allowed) {
        boolean better = findings.bound() > bestBound + allowed / 100
                || findings.incumbent() < bestIncumbent - allowed / 100
                || (findings.violation() > 0 && findings.violation() < leastViolation / 2);
        if (better) {
            bestBound = Math.max(bestBound, findings.bound());
            bestIncumbent = findings.incumbent();
            leastViolation = findings.violation() > 0 ? Math.min(leastViolation, findings.violation()) : leastViolation;
        }
        idleIterations = better ? 0 : idleIterations + 1;
        return idleIterations < PATIENCE;
    }
}
