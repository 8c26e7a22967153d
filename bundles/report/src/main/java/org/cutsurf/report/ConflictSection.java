package org.cutsurf.report;

import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;
import org.cutsurf.report.page.Words;

/** For an infeasible problem: what cannot hold together. */
final class ConflictSection {
    private static final int MOST_ROWS = 100;

    private ConflictSection() {}

    static void write(Html html, Result result) {
        List<Result.Clash> clashes = result.conflict();
        if (clashes.isEmpty()) {
            return;
        }
        html.element("h2", "What clashes")
                .element(
                        "p",
                        "No decision meets these constraints together, in these scenarios. To make the problem feasible,"
                                + " at least one of them must be relaxed, or its scenario ruled out.");
        new Table<>(clashes.stream().limit(MOST_ROWS).toList())
                .text("Agent", clash -> Words.owner(clash.agent()))
                .formula("Constraint", clash -> clash.constraint().isEmpty() ? "(on another node)" : clash.constraint())
                .text("Scenario", clash -> Words.assignments(clash.scenario()))
                .writeTo(html);
        if (clashes.size() > MOST_ROWS) {
            html.note("The result file lists " + Words.count(clashes.size() - MOST_ROWS) + " more.");
        }
    }
}
