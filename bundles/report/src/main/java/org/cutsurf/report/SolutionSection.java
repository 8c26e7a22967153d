package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;
import org.cutsurf.report.page.Table;
import org.cutsurf.report.page.Words;

/** The decision: a table, and a chart for each long vector in it. */
final class SolutionSection {
    /** A longer table is folded away, behind the charts and its largest entries. */
    private static final int MOST_OPEN_ROWS = 16;

    /** Even a model built in Java, which has no limit on variables, keeps the page small. */
    private static final int MOST_ROWS = 3_000;

    private static final int SHORTEST_CHARTED = 8;
    private static final int MOST_CHARTS = 6;

    /** An interior-point method ends near a bound, not on it. */
    private static final double AT_BOUND = 1e-6;

    private final Result result;
    private final List<Variable> variables;
    private final Map<String, Double> nominal;

    SolutionSection(Answer answer, Optional<NominalComparison> nominal) {
        this.result = answer.result();
        this.variables = answer.problem().variables();
        this.nominal = nominal.map(NominalComparison::solution).orElse(Map.of());
    }

    void writeTo(Html html) {
        if (result.solution().isEmpty()) {
            return;
        }
        html.element("h2", "The decision");
        Map<String, List<Variable>> vectors = longVectors();
        html.open("div", "class", vectors.isEmpty() ? "alone" : "figures");
        vectors.entrySet().stream()
                .limit(MOST_CHARTS)
                .forEach(vector -> writeChart(html, vector.getKey(), vector.getValue()));
        writeTable(html, variables.size() <= MOST_OPEN_ROWS ? variables : largest());
        html.close();
        if (variables.size() > MOST_OPEN_ROWS) {
            writeAll(html);
        }
    }

    /** Returns the scalars, and then the largest elements of vectors, as far as there is room. */
    private List<Variable> largest() {
        Set<Variable> chosen = variables.stream()
                .sorted(Comparator.comparing(
                                (Variable variable) -> variable.name().endsWith("]"))
                        .thenComparingDouble(variable -> -Math.abs(value(variable))))
                .limit(MOST_OPEN_ROWS / 2)
                .collect(Collectors.toSet());
        return variables.stream().filter(chosen::contains).toList();
    }

    private void writeAll(Html html) {
        html.open("details")
                .element(
                        "summary",
                        "Show " + (variables.size() > MOST_ROWS ? "the first " : "all ")
                                + Words.count(Math.min(variables.size(), MOST_ROWS), "variable"));
        writeTable(html, variables.stream().limit(MOST_ROWS).toList());
        html.close();
    }

    private void writeTable(Html html, List<Variable> rows) {
        new Table<>(rows)
                .text("Variable", variable -> Words.name(variable.name()))
                .text("Range", this::range)
                .number("Value", column(result.solution()))
                .number("Direction", column(result.ray()))
                .number("Nominal", column(nominal))
                .writeTo(html);
    }

    /** What is tiny beside the other values is mostly the method's noise, and seven digits of it would distract. */
    private static Function<Variable, String> column(Map<String, Double> values) {
        double largest = values.values().stream().mapToDouble(Math::abs).max().orElse(0);
        return variable -> {
            double value = values.getOrDefault(variable.name(), 0.0);
            boolean tiny = Math.abs(value) < AT_BOUND * Math.min(1, largest);
            return values.isEmpty() ? "" : tiny ? Words.number(value, 2) : Words.number(value);
        };
    }

    private String range(Variable variable) {
        double lower = variable.lower();
        double upper = variable.upper();
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return "free";
        }
        double value = value(variable);
        double near = AT_BOUND * Math.min(upper - lower, Math.max(1, Math.abs(value)));
        String position =
                value - lower <= near ? ", at the lower end" : upper - value <= near ? ", at the upper end" : "";
        return lower == upper ? "fixed" : Words.number(lower) + " to " + Words.number(upper) + position;
    }

    private Map<String, List<Variable>> longVectors() {
        Map<String, List<Variable>> vectors = new LinkedHashMap<>();
        for (Variable variable : variables) {
            int bracket = variable.name().indexOf('[');
            if (bracket > 0) {
                vectors.computeIfAbsent(variable.name().substring(0, bracket), name -> new ArrayList<>())
                        .add(variable);
            }
        }
        vectors.values().removeIf(elements -> elements.size() < SHORTEST_CHARTED || elements.size() > MOST_ROWS);
        return vectors;
    }

    private void writeChart(Html html, String name, List<Variable> elements) {
        List<Point> bars = IntStream.range(0, elements.size())
                .mapToObj(k -> new Point(k + 1, value(elements.get(k))))
                .toList();
        String span = elements.get(0).name() + " to "
                + elements.get(elements.size() - 1).name();
        Chart.of(
                        Axis.counting("position", elements.size()),
                        name,
                        Axis.Scale.LINEAR,
                        List.of(new Series("", Series.Mark.AREA, "c0", bars)))
                .writeTo(html, Words.name(span), "");
    }

    private double value(Variable variable) {
        return result.solution().getOrDefault(variable.name(), Double.NaN);
    }
}
