package org.cutsurf.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.Series;

/** The members of a family, such as {@code charge[1..24]}, over their last index. */
final class FamilyChart {
    /** Fewer values are read more easily from a table. */
    static final int SHORTEST = 4;

    /** About one for each two pixels; more positions are pooled. */
    private static final int MOST_POSITIONS = 200;

    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

    private final String family;

    /** By owner and leading indices, the values along the last index. */
    private final Map<String, List<Point>> rows = new LinkedHashMap<>();

    private final DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    private final List<Series> extras = new ArrayList<>();

    FamilyChart(String family) {
        this.family = family;
    }

    /** Adds a member, and returns where it is drawn. An index that is no number is replaced by a count. */
    double add(String owner, String name, double value) {
        int last = Math.max(name.lastIndexOf(','), family.length());
        String leading = last > family.length() ? name.substring(0, last) + ",·]" : "";
        List<Point> row = rows.computeIfAbsent((owner + " " + leading).strip(), label -> new ArrayList<>());
        double position = position(name, row.size() + 1);
        row.add(new Point(position, value));
        positions.accept(position);
        return position;
    }

    /** Returns a member's last index, or the given count if that is no number. */
    static int position(String name, int count) {
        String index = name.substring(Math.max(name.lastIndexOf(','), name.indexOf('[')) + 1, name.length() - 1)
                .strip();
        return WHOLE.matcher(index).matches() ? Integer.parseInt(index) : count;
    }

    /** Draws something more, such as a limit. */
    void overlay(Series series) {
        extras.add(series);
    }

    boolean tellsSomething() {
        return positions.getMax() - positions.getMin() + 1 >= SHORTEST;
    }

    void writeTo(Html html, String caption) {
        List<Series> series = new ArrayList<>();
        boolean fits = rows.values().stream().allMatch(row -> row.size() <= MOST_POSITIONS);
        if (fits && rows.size() == 1) {
            series.add(new Series(
                    "", Series.Mark.AREA, "c0", rows.values().iterator().next()));
        } else if (fits && rows.size() <= Series.COLOURS) {
            rows.forEach((label, row) ->
                    series.add(new Series(Format.name(label), Series.Mark.LINE, Series.colour(series.size()), row)));
        } else {
            series.addAll(pooled());
        }
        series.addAll(extras);
        Chart.of(Axis.whole("index", positions.getMin(), positions.getMax()), "", Axis.Scale.LINEAR, series)
                .writeTo(html, Format.name(caption), "");
    }

    /** Too many rows or values to draw are shown by their range and their mean. */
    private List<Series> pooled() {
        double width = Math.ceil((positions.getMax() - positions.getMin() + 1) / MOST_POSITIONS);
        Map<Double, DoubleSummaryStatistics> pools = rows.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        point -> point.x() - (point.x() - positions.getMin()) % width,
                        TreeMap::new,
                        Collectors.summarizingDouble(Point::y)));
        Function<ToDoubleFunction<DoubleSummaryStatistics>, List<Point>> trace = statistic -> pools.entrySet().stream()
                .map(pool -> new Point(pool.getKey(), statistic.applyAsDouble(pool.getValue())))
                .toList();
        return List.of(
                Series.band(
                        "least to greatest",
                        "c0",
                        trace.apply(DoubleSummaryStatistics::getMin),
                        trace.apply(DoubleSummaryStatistics::getMax)),
                new Series(
                        rows.size() > 1 ? "mean of " + Format.count(rows.size()) : "mean",
                        Series.Mark.LINE,
                        "c0",
                        trace.apply(DoubleSummaryStatistics::getAverage)));
    }
}
