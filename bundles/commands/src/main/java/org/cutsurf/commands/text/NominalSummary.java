package org.cutsurf.commands.text;

import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;

/** The price of robustness, as a last section of the summary. */
public final class NominalSummary {
    private static final int CONSTRAINT_WIDTH = 44;

    private NominalSummary() {}

    /** Returns the lines that set the nominal optimum beside the robust one. */
    public static List<String> of(Result robust, NominalComparison nominal) {
        Page page = new Page().heading("Price of robustness");
        if (nominal.objective().isEmpty() || nominal.status() == Status.UNBOUNDED) {
            return page.sentence("At nominal values the solve ends as "
                            + nominal.status().label() + ".")
                    .lines();
        }
        double objective = nominal.objective().getAsDouble();
        Table table = new Table().row("nominal objective", qualified(objective, nominal.status()));
        if (nominal.worstObjective().isPresent()) {
            table.row(
                    "nominal solution at its worst",
                    Figures.number(nominal.worstObjective().getAsDouble(), Figures.FULL));
        }
        nominal.price(robust)
                .ifPresent(price -> table.row(
                                "robust objective", qualified(robust.objective().orElseThrow(), robust.status()))
                        .row(
                                "price",
                                price == 0
                                        ? "none, to within the gap"
                                        : Figures.number(price, Figures.BRIEF) + share(price, objective)));
        nominal.furthestOverLimit()
                .ifPresent(worst -> table.row(
                        "worst break",
                        percent(worst.value() / worst.limit()) + " of the limit of "
                                + Text.shortenFormula(worst.constraint(), CONSTRAINT_WIDTH)));
        page.table(table);
        if (robust.status() == Status.INFEASIBLE && nominal.status() == Status.OPTIMAL) {
            page.sentence("It is the uncertainty that makes the problem infeasible.");
        }
        if (nominal.violations().isEmpty()) {
            return page.sentence("No scenario was found in which the nominal solution breaks a constraint.")
                    .lines();
        }
        return page.constraints("The nominal solution would break", nominal.violations(), NominalSummary::describe)
                .lines();
    }

    private static String qualified(double objective, Status status) {
        return Figures.number(objective, Figures.FULL) + (status == Status.OPTIMAL ? "" : " (" + status.label() + ")");
    }

    /** A share of an objective that is zero to within the gap would mean nothing. */
    private static String share(double price, double objective) {
        if (Math.abs(objective) <= Settings.DEFAULT.allowedGap(price)) {
            return "";
        }
        return " (" + percent(price / Math.abs(objective)) + ")";
    }

    private static String percent(double share) {
        return Figures.number(100 * share, 3) + "%";
    }

    private static Page.Entry describe(NominalComparison.Violation violation) {
        String when = violation.scenario().isEmpty() ? "" : " when " + Figures.scenario(violation.scenario());
        return new Page.Entry(
                violation.agent(),
                violation.constraint(),
                "by " + Figures.number(violation.value(), Figures.BRIEF) + when);
    }
}
