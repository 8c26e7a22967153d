package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;

/** The decision, shared and private: a table, and a chart for each family. Auxiliary variables are left out. */
final class DecisionSection {
    /** A longer table is folded away, behind the charts and its largest entries. */
    private static final int MOST_OPEN_ROWS = 16;

    private static final int MOST_ROWS = 3_000;
    private static final int MOST_CHARTS = 5;

    /** An interior-point method ends near a bound, not on it. */
    private static final double AT_BOUND = 1e-6;

    private final SolvedProblem solved;
    private final List<Row> rows = new ArrayList<>();
    private double largest;

    /** One variable; its agent is empty if it is shared, and a figure is NaN if there is none. */
    private record Row(String agent, Variable variable, double value, double direction, double nominal) {
        boolean isIndexed() {
            return !Presentation.familyOf(variable.name()).equals(variable.name());
        }
    }

    DecisionSection(SolvedProblem solved, Optional<NominalComparison> nominal) {
        this.solved = solved;
        Result result = solved.result();
        add(
                "",
                solved.problem().variables(),
                result.solution(),
                result.ray(),
                nominal.map(NominalComparison::solution).orElse(Map.of()));
        Map<String, Result.Own> nominalParts =
                nominal.map(NominalComparison::own).orElse(Map.of());
        for (Result.AgentReport agent : result.agents()) {
            add(
                    agent.name(),
                    solved.agent(agent.name()).map(Agent::variables).orElse(List.of()),
                    agent.own().variables(),
                    agent.own().ray(),
                    nominalParts.getOrDefault(agent.name(), Result.Own.NONE).variables());
        }
    }

    private void add(
            String agent,
            List<Variable> variables,
            Map<String, Double> values,
            Map<String, Double> ray,
            Map<String, Double> nominal) {
        Map<String, Double> shown = Presentation.withoutNoise(values);
        Map<String, Double> shownRay = Presentation.withoutNoise(ray);
        Map<String, Double> shownNominal = Presentation.withoutNoise(nominal);
        for (Variable variable : variables) {
            Double value = shown.get(variable.name());
            if (value != null && !variable.auxiliary()) {
                largest = Math.max(largest, Math.abs(value));
                rows.add(new Row(
                        agent,
                        variable,
                        value,
                        shownRay.getOrDefault(variable.name(), Double.NaN),
                        shownNominal.getOrDefault(variable.name(), Double.NaN)));
            }
        }
    }

    void writeTo(Html html) {
        if (rows.isEmpty()) {
            return;
        }
        html.element("h2", "The decision");
        if (solved.adapts()) {
            html.note("A variable that adapts is shown at its value in the nominal scenario.");
        }
        Map<String, FamilyChart> charts = charts();
        html.open("div", "class", charts.isEmpty() ? "alone" : "figures");
        charts.entrySet().stream()
                .limit(MOST_CHARTS)
                .forEach(chart -> chart.getValue().writeTo(html, chart.getKey()));
        boolean isShort = rows.size() <= MOST_OPEN_ROWS;
        html.open("div");
        writeTable(html, isShort ? rows : mostTelling());
        if (!isShort) {
            html.note("The largest of " + Format.count(rows.size(), "variable") + ".");
        }
        html.close().close();
        if (!isShort) {
            writeAll(html);
        }
    }

    /** Returns the scalars, and then the largest members of families, as far as there is room. */
    private List<Row> mostTelling() {
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer k) -> rows.get(k).variable().name().endsWith("]"))
                        .thenComparingDouble(k -> -Math.abs(rows.get(k).value())))
                .limit(MOST_OPEN_ROWS / 2 - 2)
                .sorted()
                .map(rows::get)
                .toList();
    }

    private void writeAll(Html html) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
        html.open("details")
                .element(
                        "summary",
                        "Show " + (first.size() < rows.size() ? "the first " : "all ")
                                + Format.count(first.size(), "variable"));
        writeTable(html, first);
        html.close();
    }

    private void writeTable(Html html, List<Row> shown) {
        boolean oneOwner = solved.network().size() == 1;
        new Table<>(shown)
                .text("Agent", row -> oneOwner ? "" : Format.name(row.agent()))
                .text("Variable", row -> Format.name(row.variable().name()))
                .text("Range", DecisionSection::range)
                .number("Value", row -> figure(row.value()))
                .number("Direction", row -> figure(row.direction()))
                .number("Nominal", row -> figure(row.nominal()))
                .writeTo(html);
    }

    /** What is tiny is mostly the method's noise, and seven digits of it would distract. */
    private String figure(double value) {
        return Double.isNaN(value)
                ? ""
                : Presentation.isMinor(value, largest) ? Format.number(value, 2) : Format.number(value);
    }

    private static String range(Row row) {
        double lower = row.variable().lower();
        double upper = row.variable().upper();
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return "free";
        }
        double near = AT_BOUND * Math.min(upper - lower, Math.max(1, Math.abs(row.value())));
        String position =
                row.value() - lower <= near ? ", lower end" : upper - row.value() <= near ? ", upper end" : "";
        return lower == upper ? "fixed" : Format.number(lower) + " to " + Format.number(upper) + position;
    }

    private Map<String, FamilyChart> charts() {
        boolean oneOwner = solved.network().size() == 1;
        Map<String, FamilyChart> charts = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.isIndexed()) {
                String name = row.variable().name();
                charts.computeIfAbsent(Presentation.familyOf(name), FamilyChart::new)
                        .add(oneOwner ? "" : row.agent(), name, row.value());
            }
        }
        charts.values().removeIf(chart -> !chart.tellsSomething());
        return charts;
    }
}
