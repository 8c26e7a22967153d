package org.cutsurf.orchestrator.paper;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.WorstCases;

/** One agent's cuts and its margin. */
final class AgentCuts {
    /** A margin this far below 1, or below a smaller first margin, is lost in rounding and becomes zero. */
    private static final double NEGLIGIBLE_MARGIN = 1e-12;

    /** A worst case must exceed the cuts by this share of its value to be worth another. */
    private static final double NEGLIGIBLE_EXCESS = 1e-12;

    private final Restriction.Part part;
    private final double reduction;
    private final double leastMargin;
    private double margin;

    /** Cuts the cost in its nominal scenario, and each certain constraint. Uncertain constraints start without cuts. */
    AgentCuts(Restriction.Part part, double[] anchor, double margin, double reduction) {
        this.part = part;
        this.margin = margin;
        this.reduction = reduction;
        leastMargin = NEGLIGIBLE_MARGIN * Math.min(1, margin);
        part.cost().ifPresent(cost -> cost.cutAll(cost.source().uncertainty().center(), anchor));
        for (Requirement constraint : part.constraints()) {
            if (constraint.source().isCertain()) {
                constraint.cutAll(new double[0], anchor);
            }
        }
        applyMargin();
    }

    double margin() {
        return margin;
    }

    /** Tells whether the margin restricts anything. */
    boolean hasMargins() {
        return part.constraints().stream()
                .flatMap(constraint -> constraint.cuts().stream())
                .anyMatch(cut -> cut.margin() > 0);
    }

    /** Divides the margin by r. Returns false if nothing was left of it. */
    boolean shrinkMargin() {
        if (margin == 0) {
            return false;
        }
        margin = margin / reduction < leastMargin ? 0 : margin / reduction;
        applyMargin();
        return true;
    }

    /**
     * Cuts the cost and each violated constraint where the cuts fall short of the worst case. Tells whether any did.
     */
    boolean cutWorstCases(double[] x, Findings.Part found) {
        List<Requirement> requirements = part.requirements();
        boolean added = false;
        for (int index = 0; index < requirements.size(); index++) {
            Requirement requirement = requirements.get(index);
            WorstCases.Peak worst = found.worstCases().get(index).worst();
            boolean isCost = index == 0 && part.cost().isPresent();
            if ((isCost || (!found.feasible() && worst.value() > 0)) && exceedsCuts(requirement, x, worst)) {
                added |= cut(requirement, x, worst.scenario());
            }
        }
        applyMargin();
        return added;
    }

    private static boolean exceedsCuts(Requirement requirement, double[] x, WorstCases.Peak worst) {
        double covered = worst.value() - NEGLIGIBLE_EXCESS * Math.abs(worst.value());
        return requirement.cuts().stream().noneMatch(cut -> cut.form().value(x) >= covered);
    }

    /** In a scenario that has been cut before, only a piece that needs an anchor has anything to add. */
    private static boolean cut(Requirement requirement, double[] x, double[] scenario) {
        if (requirement.cuts().stream().noneMatch(cut -> Arrays.equals(cut.scenario(), scenario))) {
            requirement.cutAll(scenario, x);
            return true;
        }
        int piece = requirement.worstPiece(x, scenario);
        boolean anchored = requirement.pieces().get(piece).needsAnchor();
        if (anchored) {
            requirement.cut(piece, scenario, x, List.of());
        }
        return anchored;
    }

    /** Any solver meets a certain linear constraint to rounding, so that one needs no margin. */
    private void applyMargin() {
        for (Requirement constraint : part.constraints()) {
            for (Cut cut : constraint.cuts()) {
                boolean exact = constraint.source().isCertain()
                        && !cut.function().needsAnchor()
                        && cut.form() instanceof Smooth smooth
                        && smooth.isAffine();
                cut.setMargin(exact ? 0 : margin);
            }
        }
    }
}
