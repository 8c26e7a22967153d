package org.cutsurf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;
import org.cutsurf.report.page.Table;

/** The outer loop, iteration by iteration. */
final class ProgressSection {
    /** A longer history is thinned evenly; its last iteration always stays. */
    private static final int MOST_ITERATIONS = 200;

    /** With more iterations than this, dots would hide the lines. */
    private static final int MOST_DOTS = 40;

    private static final int FEWEST_CHARTED = 3;

    private final Result result;
    private final List<Iteration> history;

    ProgressSection(Result result) {
        this.result = result;
        List<Iteration> all = result.history();
        int stride = all.size() / MOST_ITERATIONS + 1;
        this.history = IntStream.range(0, all.size())
                .filter(k -> (all.size() - 1 - k) % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    /** Returns the gap as the stop test measures it. */
    static OptionalDouble gap(OptionalDouble objective, OptionalDouble bound) {
        if (objective.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double size = Settings.DEFAULT.allowedGap(objective.getAsDouble()) / Settings.DEFAULT.gap();
        return OptionalDouble.of(Math.abs(objective.getAsDouble() - bound.getAsDouble()) / size);
    }

    void writeTo(Html html) {
        if (history.isEmpty()) {
            return;
        }
        html.element("h2", "How the solve went")
                .element(
                        "p",
                        "It took " + Format.count(result.effort().iterations(), "iteration") + " and "
                                + Format.count(result.effort().rounds(), "round")
                                + " of the network. Each iteration finds a trial point for the cuts so far, and then looks"
                                + " for scenarios in which that point fails.");
        if (history.size() < FEWEST_CHARTED) {
            writeTable(html);
            return;
        }
        html.open("div", "class", "figures");
        List<Series> values = new ArrayList<>();
        add(values, "trial point", "faint", points(Iteration::trialObjective));
        add(values, "bound", "c1", points(Iteration::bound));
        add(values, "objective", "c0", points(Iteration::objective));
        writeChart(html, "Objective and bound", Axis.Scale.LINEAR, values);
        List<Series> errors = new ArrayList<>();
        add(errors, "worst violation at the trial point", "bad", logarithms(Iteration::violation));
        add(errors, "relative gap", "c0", logarithms(pass -> gap(pass.objective(), pass.bound())));
        writeChart(html, "What was left to close", Axis.Scale.POWERS, errors);
        html.close().open("details").element("summary", "Show the iterations");
        writeTable(html);
        html.close();
    }

    private void add(List<Series> series, String label, String colour, List<Point> points) {
        long finite = points.stream().filter(Point::isFinite).count();
        if (finite > 0) {
            series.add(new Series(label, Series.Mark.LINE, colour, points));
        }
        if (finite > 0 && finite <= MOST_DOTS) {
            series.add(new Series("", Series.Mark.RING, colour, points));
        }
    }

    private void writeChart(Html html, String caption, Axis.Scale scale, List<Series> series) {
        if (!series.isEmpty()) {
            Axis iterations =
                    Axis.counting("iteration", history.get(history.size() - 1).number());
            Chart.of(iterations, "", scale, series).writeTo(html, caption, "");
        }
    }

    private List<Point> points(Function<Iteration, OptionalDouble> value) {
        return history.stream()
                .map(pass -> new Point(pass.number(), value.apply(pass).orElse(Double.NaN)))
                .toList();
    }

    private List<Point> logarithms(Function<Iteration, OptionalDouble> value) {
        return points(value).stream()
                .map(point -> new Point(point.x(), Math.log10(point.y())))
                .toList();
    }

    private void writeTable(Html html) {
        new Table<>(history)
                .text("Iteration", pass -> Format.count(pass.number()))
                .number("Rounds", pass -> Format.count(pass.rounds()))
                .number("Cuts", pass -> Format.count(pass.cuts()))
                .number("Trial", pass -> Format.number(pass.trialObjective()))
                .number(
                        "Violation",
                        pass -> pass.violation().isPresent()
                                ? Format.number(pass.violation().getAsDouble(), 2)
                                : "")
                .number("Objective", pass -> Format.number(pass.objective()))
                .number("Bound", pass -> Format.number(pass.bound()))
                .text("Agents", ProgressSection::moves)
                .writeTo(html);
    }

    private static String moves(Iteration pass) {
        Map<Iteration.Case, Long> counts = pass.moves().stream()
                .collect(Collectors.groupingBy(Iteration.Move::taken, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> Format.count(count.getValue()) + " in case " + count.getKey())
                .collect(Collectors.joining(", "));
    }
}
