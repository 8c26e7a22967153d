package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;
import org.cutsurf.report.page.Table;

/** The decisions that adapt: their rules, and how far the uncertainty moves them. */
final class RulesSection {
    private static final int MOST_ROWS = 8;
    private static final int MOST_CHARTS = 4;
    private static final int MOST_SLOPES = 3;

    /** A share of a range's width that four digits of its other end cannot show. */
    private static final double NEGLIGIBLE = 1e-6;

    private final List<Row> rows = new ArrayList<>();
    private boolean rangesAreExact = true;

    private record Row(String agent, String name, Result.Rule rule, double nominal, Interval range) {
        double width() {
            return range.upper() - range.lower();
        }
    }

    RulesSection(SolvedProblem solved) {
        for (Result.AgentReport report : solved.result().agents()) {
            if (!report.own().rules().isEmpty()) {
                solved.agent(report.name()).ifPresent(agent -> add(agent, report.own()));
            }
        }
    }

    private void add(Agent agent, Result.Own own) {
        // Each function knows only the sets of the names that it uses, so the sets are gathered from all of them.
        Map<String, Uncertainty> setOfName = new HashMap<>();
        Stream.concat(agent.cost().stream(), agent.constraints().stream())
                .forEach(function -> index(function.uncertainty(), setOfName));
        Map<String, Double> nominal = Presentation.withoutNoise(own.variables());
        own.rules()
                .forEach((name, rule) -> rows.add(new Row(
                        agent.name(), name, rule, nominal.getOrDefault(name, Double.NaN), range(rule, setOfName))));
    }

    private static void index(Uncertainty uncertainty, Map<String, Uncertainty> setOfName) {
        int offset = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            List<String> names = uncertainty.names().subList(offset, offset + factor.dimension());
            Uncertainty set = new Uncertainty(names, List.of(factor));
            names.forEach(name -> setOfName.merge(
                    name, set, (known, other) -> known.dimension() >= other.dimension() ? known : other));
            offset += factor.dimension();
        }
    }

    private Interval range(Result.Rule rule, Map<String, Uncertainty> setOfName) {
        double least = rule.constant();
        double most = rule.constant();
        Set<String> counted = new HashSet<>();
        for (String observed : rule.slopes().keySet()) {
            Uncertainty set = setOfName.get(observed);
            if (set != null && !counted.contains(observed)) {
                double[] weights = set.names().stream()
                        .mapToDouble(name -> counted.add(name) ? rule.slopes().getOrDefault(name, 0.0) : 0)
                        .toArray();
                Interval part = Ranges.of(set, weights);
                least += part.lower();
                most += part.upper();
                rangesAreExact &= Ranges.isExact(set);
            }
        }
        return new Interval(least, most);
    }

    void writeTo(Html html) {
        if (rows.isEmpty()) {
            return;
        }
        html.element("h2", "How the decision adapts")
                .element(
                        "p",
                        "A rule gives a variable its value once the uncertain values that it observes are known."
                                + (rangesAreExact
                                        ? ""
                                        : " Ranges are taken over the box around each set, so they may be too wide."));
        Map<List<String>, List<Row>> families = rows.stream()
                .filter(row -> row.name().endsWith("]"))
                .collect(Collectors.groupingBy(
                        row -> List.of(row.agent(), leadingPart(row.name())), LinkedHashMap::new, Collectors.toList()));
        html.open("div", "class", "figures");
        families.values().stream()
                .filter(members -> members.size() >= FamilyChart.SHORTEST)
                .limit(MOST_CHARTS)
                .forEach(members -> writeChart(html, members));
        html.close();
        List<Row> shown = rows.size() <= MOST_ROWS
                ? rows
                : rows.stream()
                        .sorted(Comparator.comparingDouble(row -> -row.width()))
                        .limit(MOST_ROWS)
                        .toList();
        new Table<>(shown)
                .text("Agent", row -> Format.name(row.agent()))
                .formula(
                        "Rule",
                        row -> row.name() + " = " + Presentation.formula(row.rule(), MOST_SLOPES, Format::brief))
                .number("Nominal", row -> Format.brief(row.nominal()))
                .number("Range", RulesSection::range)
                .writeTo(html);
        if (shown.size() < rows.size()) {
            html.note("These move furthest, of " + Format.count(rows.size(), "rule")
                    + ". The result file has all of them.");
        }
    }

    /** The ends are rounded together, so that one that is 0 beside the other shows as 0. */
    private static String range(Row row) {
        return DoubleStream.of(row.range().lower(), row.range().upper())
                .mapToObj(end -> Format.brief(Math.abs(end) < NEGLIGIBLE * row.width() ? 0 : end))
                .collect(Collectors.joining(" to "));
    }

    /** Returns "make[2," for "make[2,7]". */
    private static String leadingPart(String name) {
        return name.substring(0, Math.max(name.lastIndexOf(','), name.indexOf('[')) + 1);
    }

    private static void writeChart(Html html, List<Row> members) {
        Function<ToDoubleFunction<Row>, List<Point>> trace = value -> IntStream.range(0, members.size())
                .mapToObj(k -> new Point(
                        FamilyChart.position(members.get(k).name(), k + 1), value.applyAsDouble(members.get(k))))
                .toList();
        List<Series> series = List.of(
                Series.band(
                        "range over the scenarios",
                        "c0",
                        trace.apply(row -> row.range().lower()),
                        trace.apply(row -> row.range().upper())),
                new Series("nominal", Series.Mark.LINE, "c0", trace.apply(Row::nominal)));
        Row first = members.get(0);
        String span = first.name() + " to " + members.get(members.size() - 1).name();
        DoubleSummaryStatistics positions =
                trace.apply(Row::nominal).stream().mapToDouble(Point::x).summaryStatistics();
        Chart.of(Axis.whole("index", positions.getMin(), positions.getMax()), "", Axis.Scale.LINEAR, series)
                .writeTo(html, Format.name(first.agent() + ": " + span), "");
    }
}
