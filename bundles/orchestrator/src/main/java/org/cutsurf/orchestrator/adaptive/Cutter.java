package org.cutsurf.orchestrator.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.orchestrator.proof.Sizes;

/** Keeps the cuts of one cost or constraint. */
final class Cutter {
    /** What meeting the violations would cost, at the present prices. */
    static final int VIOLATION_COST = 0;

    /** What a relative margin of 1 would cost. */
    static final int PRICED_SIZE = 1;

    static final int NEW_CUTS = 2;
    static final int SUMS = 3;

    /** Scenarios that agree to this relative precision make the same cut. */
    private static final double SAME = 1e-13;

    private final Requirement requirement;
    private final boolean isCost;
    private final Coverage coverage;
    private final boolean anchored;

    /** The size of each cut's terms at the last solution, in the order of the cuts. */
    private double[] sizes = {};

    private double relativeMargin;

    Cutter(Requirement requirement, boolean isCost, double[] anchor) {
        this.requirement = requirement;
        this.isCost = isCost;
        coverage = new Coverage(requirement);
        anchored = requirement.source().function().needsAnchor();
        RobustFunction source = requirement.source();
        for (double[] scenario : FirstScenarios.of(
                source.uncertainty(), coverage, source.function().support().length)) {
            for (int piece = 0; piece < requirement.pieces().size(); piece++) {
                requirement.cut(piece, scenario, anchor, coverage.at(piece, scenario));
            }
        }
    }

    /** Tells whether the first cuts are all that the function will ever need. */
    boolean isExact() {
        return !anchored && coverage.isComplete();
    }

    private boolean needsMargin() {
        return !isCost && (anchored || !requirement.source().isCertain());
    }

    /** Adds the cuts that the worst cases at x call for, and adds this function's terms to the sums. */
    void cut(
            double[] x, WorstCases worstCases, List<Multipliers.Weight> weights, double negligibleCost, double[] sums) {
        double price = 0;
        for (Multipliers.Weight weight : weights) {
            price += weight.multiplier();
        }
        if (!isExact()) {
            double level = isCost ? greatestCut(x, weights) : 0;
            sums[VIOLATION_COST] += price * Math.max(0, worstCases.worst().value() - level);
            int before = requirement.cuts().size();
            List<WorstCases.Peak> violated = new ArrayList<>();
            for (WorstCases.Peak peak : worstCases.peaks()) {
                double allowed = isCost ? level + negligibleCost : -relativeMargin * size(x, peak.scenario()) / 2;
                if (peak.value() > allowed) {
                    violated.add(peak);
                    cutAt(x, peak.scenario());
                }
            }
            for (double[] scenario :
                    Brackets.narrowed(requirement.source().uncertainty(), worstCases.peaks(), violated, weights)) {
                cutAt(x, scenario);
            }
            sums[NEW_CUTS] += requirement.cuts().size() - before;
        }
        if (needsMargin()) {
            List<Cut> cuts = requirement.cuts();
            sizes = new double[cuts.size()];
            for (int k = 0; k < sizes.length; k++) {
                Cut cut = cuts.get(k);
                boolean isWhole = !anchored
                        && cut.covers().isEmpty()
                        && requirement.pieces().size() == 1;
                sizes[k] = isWhole && cut.form() instanceof Smooth form
                        ? Sizes.of(form, x)
                        : size(x, k < weights.size() ? weights.get(k).scenario() : cut.scenario());
                sums[PRICED_SIZE] += k < weights.size() ? weights.get(k).multiplier() * sizes[k] : 0;
            }
        }
    }

    private static double greatestCut(double[] x, List<Multipliers.Weight> weights) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Multipliers.Weight weight : weights) {
            Cut cut = weight.cut();
            ConvexForm form =
                    cut.covers().isEmpty() ? cut.form() : cut.function().inScenario(weight.scenario(), cut.anchor());
            greatest = Math.max(greatest, form.value(x));
        }
        return greatest;
    }

    private void cutAt(double[] x, double[] scenario) {
        int piece = requirement.worstPiece(x, scenario);
        double[] centered = coverage.centered(scenario);
        for (Cut cut : requirement.cuts()) {
            if (cut.piece() == piece && areSame(cut.scenario(), centered) && areSame(cut.anchor(), x)) {
                return;
            }
        }
        requirement.cut(piece, centered, x, coverage.at(piece, centered));
    }

    private static boolean areSame(double[] known, double[] other) {
        for (int k = 0; k < known.length; k++) {
            if (Math.abs(known[k] - other[k]) > SAME * Math.abs(known[k])) {
                return false;
            }
        }
        return true;
    }

    private double size(double[] x, double[] scenario) {
        return Sizes.of(requirement.source().function(), x, scenario);
    }

    /** Gives each cut a margin in proportion to its terms, so that one which no x can move gets none. */
    void setMargins(double relative) {
        relativeMargin = needsMargin() ? relative : 0;
        for (int k = 0; k < sizes.length; k++) {
            requirement.cuts().get(k).setMargin(relative * sizes[k]);
        }
    }
}
