package org.cutsurf.commands.text;

import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Verifier;

/** What {@code verify} found. */
public final class VerdictSummary {
    /** A finding may quote a constraint of any length. */
    private static final int LONGEST_FINDING = 400;

    private VerdictSummary() {}

    /** Returns the lines that say whether a result's claim holds, and why. */
    public static List<String> of(Result claim, Verifier.Verdict verdict) {
        Page page = new Page()
                .line(Figures.title(claim.problem()) + ": the claim '"
                        + claim.status().label() + "' " + (verdict.holds() ? "holds" : "does not hold"));
        claim.variation()
                .ifPresent(variation -> page.sentence("As the result records, " + Figures.variation(variation) + "."));
        list(page, "Faults", verdict.faults());
        list(page, "Confirmed", verdict.confirmed());
        list(page, "Assumed", verdict.assumptions());
        return page.lines();
    }

    private static void list(Page page, String heading, List<String> findings) {
        if (!findings.isEmpty()) {
            page.heading(heading);
            Page.first(findings).forEach(finding -> page.line("  - " + Text.shorten(finding, LONGEST_FINDING)));
            page.omitted(findings.size() - Page.MOST_ROWS);
        }
    }
}
