package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;
import org.cutsurf.report.page.Words;

/** One function over its uncertainty at a fixed decision, drawn in the way that suits the set. */
final class ScenarioPlot {
    /** About one for each pixel. The worst case is added, so a spike that is narrower still shows. */
    private static final int SAMPLES = 360;

    private static final int MOST_CUTS = 200;
    private static final int MOST_BARS = 400;
    private static final int MOST_NAMED_COORDINATES = 5;

    private final RobustFunction function;
    private final Uncertainty set;
    private final Profile profile;
    private final double[] worst;
    private final boolean constraint;
    private List<double[]> cuts = List.of();
    private Optional<Profile> robust = Optional.empty();

    private ScenarioPlot(RobustFunction function, Profile profile, Map<String, Double> worst, boolean constraint) {
        this.function = function;
        this.set = function.uncertainty();
        this.profile = profile;
        this.worst = Answer.scenario(function, worst);
        this.constraint = constraint;
    }

    static ScenarioPlot ofConstraint(RobustFunction constraint, double[] decision, Map<String, Double> worstCase) {
        return new ScenarioPlot(constraint, constraint.function().atDecision(decision), worstCase, true);
    }

    static ScenarioPlot ofCost(RobustFunction cost, Sense sense, double[] decision, Map<String, Double> worstCase) {
        Profile minimised = cost.function().atDecision(decision);
        return new ScenarioPlot(cost, y -> sense.apply(minimised.value(y)), worstCase, false);
    }

    ScenarioPlot withCuts(List<List<Double>> scenarios) {
        cuts = scenarios.stream()
                .skip(Math.max(0, scenarios.size() - MOST_CUTS))
                .map(cut -> cut.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        return this;
    }

    /** Takes the plotted decision for the nominal one, and draws the robust one beside it. */
    ScenarioPlot beside(double[] robustDecision) {
        robust = Optional.of(function.function().atDecision(robustDecision));
        return this;
    }

    void writeTo(Html html, String owner) {
        boolean connected = set.factors().stream().noneMatch(UncertaintySet.Scenarios.class::isInstance);
        if (set.factors().size() == 1 && set.factors().get(0) instanceof UncertaintySet.Scenarios list) {
            overList(list.points()).writeTo(html, owner + ", in each scenario", function.text());
        } else if (set.dimension() == 1) {
            overInterval()
                    .writeTo(html, owner + ", over " + Words.name(set.names().get(0)), function.text());
        } else {
            Optional<Chart> map = connected && set.dimension() == 2 && robust.isEmpty()
                    ? HeatMap.of(set, profile, constraint ? "nearer the limit" : "higher")
                    : Optional.empty();
            map.ifPresentOrElse(
                    chart -> marked(chart).writeTo(html, owner + ", over its set", function.text()),
                    () -> writeWorstCase(html, owner, connected));
        }
    }

    private Chart marked(Chart map) {
        return map.add(new Series(
                        "cuts",
                        Series.Mark.RING,
                        "ink",
                        cuts.stream().map(y -> new Point(y[0], y[1])).toList()))
                .add(new Series("worst case", Series.Mark.DOT, "bad", List.of(new Point(worst[0], worst[1]))));
    }

    private Chart overInterval() {
        Interval range = Hull.along(set, 0);
        DoubleStream special =
                DoubleStream.concat(DoubleStream.of(worst[0]), cuts.stream().mapToDouble(y -> y[0]));
        double[] positions =
                DoubleStream.concat(evenly(range), special).sorted().toArray();
        Axis axis = new Axis(set.names().get(0), range.lower(), range.upper(), Axis.Scale.LINEAR);
        List<Point> cutPoints =
                cuts.stream().map(y -> new Point(y[0], profile.value(y))).toList();
        return chart(axis, Series.Mark.LINE, positions, at -> new double[] {at}, cutPoints, worst[0]);
    }

    private Chart overList(double[][] scenarios) {
        int worstIndex = indexOf(worst, scenarios);
        int stride = (scenarios.length - 1) / MOST_BARS + 1;
        double[] positions = IntStream.range(0, scenarios.length)
                .filter(k -> k % stride == 0 || k == worstIndex)
                .mapToDouble(k -> k + 1)
                .toArray();
        List<Point> cutPoints = cuts.stream()
                .map(y -> new Point(indexOf(y, scenarios) + 1, profile.value(y)))
                .toList();
        Axis axis =
                Axis.counting(stride == 1 ? "scenario" : "scenario (one in " + stride + " is drawn)", scenarios.length);
        return chart(axis, Series.Mark.AREA, positions, at -> scenarios[(int) at - 1], cutPoints, worstIndex + 1);
    }

    private static int indexOf(double[] scenario, double[][] scenarios) {
        return IntStream.range(0, scenarios.length)
                .filter(k -> Arrays.equals(scenarios[k], scenario))
                .findFirst()
                .orElse(0);
    }

    /** A set of many dimensions is shown by the way to its worst case, and by that case's coordinates. */
    private void writeWorstCase(Html html, String owner, boolean connected) {
        double[] center = set.center();
        if (connected) {
            Axis axis = new Axis("from the nominal scenario (0) to the worst (1)", 0, 1, Axis.Scale.LINEAR);
            DoubleFunction<double[]> between = share -> IntStream.range(0, worst.length)
                    .mapToDouble(k -> center[k] + share * (worst[k] - center[k]))
                    .toArray();
            chart(axis, Series.Mark.LINE, evenly(new Interval(0, 1)).toArray(), between, List.of(), 1)
                    .writeTo(html, owner + ", on the way to the worst case", function.text());
        }
        if (connected && robust.isPresent()) {
            return;
        }
        int[] shown = IntStream.range(0, worst.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(worst[k] - center[k])))
                .limit(MOST_BARS)
                .mapToInt(Integer::intValue)
                .toArray();
        List<Point> cutPoints = cuts.stream()
                .flatMap(y -> Arrays.stream(shown).mapToObj(k -> new Point(k + 1, y[k] - center[k])))
                .filter(point -> point.y() != 0)
                .limit(MOST_CUTS)
                .toList();
        List<Point> bars = Arrays.stream(shown)
                .mapToObj(k -> new Point(k + 1, worst[k] - center[k]))
                .toList();
        String names = worst.length <= MOST_NAMED_COORDINATES
                ? String.join(", ", set.names())
                : set.names().get(0) + " to " + set.names().get(worst.length - 1);
        List<Series> series = List.of(
                new Series("worst case", Series.Mark.AREA, "bad", bars),
                new Series("cuts", Series.Mark.RING, "ink", cutPoints));
        Chart.of(Axis.counting(names, worst.length), "change from nominal", Axis.Scale.LINEAR, series)
                .writeTo(html, owner + ": the worst case", connected ? "" : function.text());
    }

    private Chart chart(
            Axis axis,
            Series.Mark mark,
            double[] positions,
            DoubleFunction<double[]> scenarioAt,
            List<Point> cutPoints,
            double worstAt) {
        Function<Profile, List<Point>> trace = of -> Arrays.stream(positions)
                .mapToObj(at -> new Point(at, of.value(scenarioAt.apply(at))))
                .toList();
        List<Series> series = new ArrayList<>();
        if (constraint) {
            List<Point> limit = List.of(new Point(axis.lower(), 0), new Point(axis.upper(), 0));
            series.add(new Series("limit", Series.Mark.DASHED, "faint", limit));
        }
        series.add(new Series(
                robust.isPresent() ? "nominal decision" : "",
                mark,
                robust.isPresent() ? "c1" : "c0",
                trace.apply(profile)));
        robust.ifPresent(other -> series.add(new Series(
                "robust decision", mark == Series.Mark.AREA ? Series.Mark.RING : mark, "c0", trace.apply(other))));
        series.add(new Series("cuts", Series.Mark.RING, "ink", cutPoints));
        series.add(new Series("worst case", Series.Mark.DOT, "bad", List.of(new Point(worstAt, profile.value(worst)))));
        return Chart.of(axis, constraint ? "value" : "objective", Axis.Scale.LINEAR, series);
    }

    private static DoubleStream evenly(Interval range) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(
                        k -> Math.min(range.upper(), range.lower() + (range.upper() - range.lower()) * k / SAMPLES));
    }
}
