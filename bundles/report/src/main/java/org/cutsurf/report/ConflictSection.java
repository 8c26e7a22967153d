package org.cutsurf.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutsurf.api.Result;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;

/** For an infeasible problem: what cannot hold together. */
final class ConflictSection {
    private static final int MOST_ROWS = 100;
    private static final int MOST_SCENARIOS = 6;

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
        Map<List<String>, List<Result.Clash>> byConstraint = clashes.stream()
                .collect(Collectors.groupingBy(
                        clash -> List.of(clash.agent(), clash.constraint()), LinkedHashMap::new, Collectors.toList()));
        new Table<>(byConstraint.values().stream().limit(MOST_ROWS).toList())
                .text("Agent", alike -> Format.owner(alike.get(0).agent()))
                .formula("Constraint", alike -> constraint(alike.get(0)))
                .text("Scenarios", ConflictSection::scenarios)
                .writeTo(html);
        if (byConstraint.size() > MOST_ROWS) {
            html.note("The result file lists " + Format.count(byConstraint.size() - MOST_ROWS) + " more.");
        }
    }

    private static String constraint(Result.Clash clash) {
        return clash.constraint().isEmpty() ? "(on another node)" : clash.constraint();
    }

    private static String scenarios(List<Result.Clash> alike) {
        List<String> scenarios = alike.stream()
                .map(clash -> Format.assignments(clash.scenario()))
                .distinct()
                .toList();
        int rest = scenarios.size() - MOST_SCENARIOS;
        return scenarios.stream().limit(MOST_SCENARIOS).collect(Collectors.joining("; "))
                + (rest > 0 ? "; and " + Format.count(rest, "other") : "");
    }
}
