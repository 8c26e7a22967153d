package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;
import org.cutsurf.report.page.Table;

/** The sums over the agents, each against its limit and with that limit's price. */
final class TotalsSection {
    private static final int MOST_ROWS = 12;
    private static final int MOST_CHARTS = 4;

    private final Map<String, Double> totals;
    private final Map<String, List<TotalLimit>> limits = new HashMap<>();

    TotalsSection(SolvedProblem solved) {
        totals = Presentation.withoutNoise(solved.result().totals());
        List<Coupling> couplings = solved.problem().couplings();
        List<Result.ConstraintReport> reports = solved.result().constraints();
        double[] shared = solved.inOrder(solved.result().solution());
        Set<String> families =
                totals.keySet().stream().map(Presentation::familyOf).collect(Collectors.toSet());
        int first = reports.size() - couplings.size();
        for (int k = 0; first >= 0 && k < couplings.size(); k++) {
            double price = reports.get(first + k).price().orElse(Double.NaN);
            TotalLimit.of(couplings.get(k), shared, families, price)
                    .ifPresent(limit -> limits.computeIfAbsent(limit.total(), total -> new ArrayList<>())
                            .add(limit));
        }
    }

    void writeTo(Html html) {
        if (totals.isEmpty()) {
            return;
        }
        html.element("h2", "The totals")
                .element("p", "Each is a sum over the agents, at its worst case if it is uncertain.")
                .open("div", "class", "figures");
        Map<String, List<String>> families = totals.keySet().stream()
                .collect(Collectors.groupingBy(Presentation::familyOf, LinkedHashMap::new, Collectors.toList()));
        families.entrySet().stream()
                .filter(family -> family.getValue().size() >= FamilyChart.SHORTEST)
                .limit(MOST_CHARTS)
                .forEach(family -> writeChart(html, family.getKey(), family.getValue()));
        List<String> names = new ArrayList<>(totals.keySet());
        if (names.size() > MOST_ROWS) {
            names.sort(Comparator.comparing((String name) -> name.endsWith("]"))
                    .thenComparingDouble(name -> -highestPrice(name)));
        }
        double largest = totals.values().stream().mapToDouble(Math::abs).max().orElse(0);
        html.open("div");
        new Table<>(names.subList(0, names.size() > MOST_ROWS ? MOST_ROWS / 2 : names.size()))
                .text("Total", Format::name)
                .number(
                        "Value",
                        name -> Presentation.isMinor(value(name), largest)
                                ? Format.number(value(name), 2)
                                : Format.number(value(name)))
                .number(
                        "Limit",
                        name -> limitsOf(name)
                                .map(limit -> Format.number(limit.level()))
                                .collect(Collectors.joining(", ")))
                .number(
                        "Price",
                        name -> limitsOf(name).anyMatch(limit -> !Double.isNaN(limit.price()))
                                ? Format.brief(highestPrice(name))
                                : "")
                .writeTo(html);
        if (names.size() > MOST_ROWS) {
            html.note("The dearest of " + Format.count(names.size(), "total") + ".");
        }
        html.close().close();
    }

    private void writeChart(Html html, String family, List<String> members) {
        FamilyChart chart = new FamilyChart(family);
        List<Point> levels = new ArrayList<>();
        for (String member : members) {
            double position = chart.add("", member, value(member));
            // A level stretch for each limit, and then a break.
            limitsOf(member)
                    .forEach(limit -> levels.addAll(List.of(
                            new Point(position - 0.5, limit.level()),
                            new Point(position + 0.5, limit.level()),
                            new Point(position, Double.NaN))));
        }
        chart.overlay(new Series("limit", Series.Mark.LINE, "bad", levels));
        chart.writeTo(html, family);
    }

    private double value(String total) {
        return totals.getOrDefault(total, Double.NaN);
    }

    private Stream<TotalLimit> limitsOf(String total) {
        return limits.getOrDefault(total, List.of()).stream();
    }

    private double highestPrice(String total) {
        return limitsOf(total)
                .map(TotalLimit::price)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
    }
}
