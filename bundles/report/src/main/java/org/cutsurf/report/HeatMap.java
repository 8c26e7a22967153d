package org.cutsurf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.report.page.Axis;
import org.cutsurf.report.page.Chart;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Point;

/** A function over a set of two dimensions, in bands of shade. */
final class HeatMap {
    private static final int CELLS = 72;
    private static final int BANDS = 10;
    private static final double PALEST = 0.06;
    private static final double DARKEST = 0.8;

    private HeatMap() {}

    /** Returns nothing if the set is too thin to show. The last argument says what a stronger shade means. */
    static Optional<Chart> of(Uncertainty set, Profile profile, String stronger) {
        Interval across = Ranges.along(set, 0);
        Interval up = Ranges.along(set, 1);
        double[][] values = new double[CELLS][CELLS];
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                double[] y = {at(across, column + 0.5), at(up, row + 0.5)};
                values[row][column] = set.contains(y) ? profile.value(y) : Double.NaN;
            }
        }
        DoubleSummaryStatistics range = Stream.of(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() < 2 * CELLS || across.lower() == across.upper() || up.lower() == up.upper()) {
            return Optional.empty();
        }
        Chart chart = Chart.plane(axis(set, 0, across), axis(set, 1, up));
        for (int band = 0; band < BANDS; band++) {
            List<Point> corners = new ArrayList<>();
            for (int row = 0; row < CELLS; row++) {
                for (int start = 0, end; start < CELLS; start = end + 1) {
                    end = start;
                    while (end < CELLS && band(values[row][end], range) == band) {
                        end++;
                    }
                    if (end > start) {
                        corners.add(new Point(at(across, start), at(up, row)));
                        corners.add(new Point(at(across, end), at(up, row + 1)));
                    }
                }
            }
            chart.shade(PALEST + (DARKEST - PALEST) * band / (BANDS - 1), corners);
        }
        return Optional.of(chart.explain("stronger is " + stronger + ": " + Format.number(range.getMin(), 2) + " to "
                + Format.number(range.getMax(), 2)));
    }

    private static Axis axis(Uncertainty set, int coordinate, Interval range) {
        return Axis.around(
                set.names().get(coordinate), Axis.Scale.LINEAR, DoubleStream.of(range.lower(), range.upper()));
    }

    private static int band(double value, DoubleSummaryStatistics range) {
        double share = (value - range.getMin()) / (range.getMax() - range.getMin());
        return Double.isFinite(value) ? Math.min(BANDS - 1, (int) (share * BANDS)) : -1;
    }

    private static double at(Interval range, double cell) {
        return range.lower() + (range.upper() - range.lower()) * cell / CELLS;
    }
}
