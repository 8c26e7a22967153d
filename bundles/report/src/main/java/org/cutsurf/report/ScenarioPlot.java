package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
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
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;

/** One function over its uncertainty at a fixed decision, drawn in the way that suits the set. */
final class ScenarioPlot {
    /** About one for each pixel. The worst case is added, so a spike that is narrower still shows. */
    private static final int SAMPLES = 360;

    private static final int MOST_CUTS = 200;
    private static final int MOST_BARS = 400;

    /** A table of worst cases lists up to this many values in full. */
    private static final int MOST_LISTED = 6;

    /** A curve that leaves the straight line by less than this share of its height looks straight. */
    private static final double STRAIGHT = 0.01;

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
        this.worst = SolvedProblem.scenario(function, worst);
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

    /** A straight line says no more than the worst case in a table does, and neither does a way through many dimensions. */
    boolean tellsSomething() {
        if (set.factors().size() == 1 && set.factors().get(0) instanceof UncertaintySet.Scenarios list) {
            return list.points().length > 1;
        }
        if (set.dimension() == 1) {
            return isCurved(profile) || robust.filter(this::isCurved).isPresent();
        }
        return set.dimension() == 2 ? map().isPresent() : !constraint && set.dimension() > MOST_LISTED;
    }

    private boolean isCurved(Profile curve) {
        double[] values = evenly(Ranges.along(set, 0))
                .map(y -> curve.value(new double[] {y}))
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double rise = (values[SAMPLES] - values[0]) / SAMPLES;
        double height = range.getMax() - range.getMin();
        boolean hasSpike = constraint && curve.value(worst) - range.getMax() > STRAIGHT * height;
        return hasSpike
                || IntStream.rangeClosed(0, SAMPLES)
                        .anyMatch(k -> Math.abs(values[k] - values[0] - k * rise) > STRAIGHT * height);
    }

    private Optional<Chart> map() {
        boolean connected = set.factors().stream().noneMatch(UncertaintySet.Scenarios.class::isInstance);
        return connected && robust.isEmpty()
                ? HeatMap.of(set, profile, constraint ? "nearer the limit" : "higher")
                : Optional.empty();
    }

    /** Draws a plot that {@link #tellsSomething}. */
    void writeTo(Html html, String owner) {
        if (set.factors().size() == 1 && set.factors().get(0) instanceof UncertaintySet.Scenarios list) {
            overList(list.points()).writeTo(html, owner + ", in each scenario", function.text());
        } else if (set.dimension() == 1) {
            overInterval()
                    .writeTo(html, owner + ", over " + Format.name(set.names().get(0)), function.text());
        } else if (set.dimension() == 2) {
            marked(map().orElseThrow()).writeTo(html, owner + ", over its set", function.text());
        } else {
            worstCase().writeTo(html, owner + ": the worst case", function.text());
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
        Interval range = Ranges.along(set, 0);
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

    /** A set of many dimensions is shown by the coordinates of its worst case. */
    private Chart worstCase() {
        double[] center = set.center();
        List<Point> bars = IntStream.range(0, worst.length)
                .mapToObj(k -> new Point(k + 1, worst[k] - center[k]))
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.y())))
                .limit(MOST_BARS)
                .toList();
        String names = set.names().get(0) + " to " + set.names().get(worst.length - 1);
        return Chart.of(
                Axis.counting(names, worst.length),
                "change from nominal",
                Axis.Scale.LINEAR,
                List.of(new Series("", Series.Mark.AREA, "bad", bars)));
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
