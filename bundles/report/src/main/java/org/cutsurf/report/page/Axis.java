package org.cutsurf.report.page;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A range of values with round ticks.
 *
 * @param title what the values are
 * @param lower the least value shown
 * @param upper the greatest, above the least
 * @param scale how the ticks are chosen and labelled
 */
public record Axis(String title, double lower, double upper, Scale scale) {
    /** Room around the data, so that a mark at its edge is not cut. */
    private static final double PADDING = 0.06;

    /** A range narrower than this share of its values is rounding, and is drawn as one value. */
    private static final double NARROWEST = 1e-11;

    /** Larger values are left out, so that differences of them stay finite. */
    private static final double LARGEST = 1e300;

    private static final int MOST_STEPS = 6;
    private static final int LABEL_DIGITS = 13;

    /** The kinds of axis. */
    public enum Scale {
        /** Any numbers. */
        LINEAR,
        /** Whole numbers, such as iterations. */
        WHOLE,
        /** The values are logarithms to base 10, and the labels show the powers. */
        POWERS
    }

    /** Widens a range that is a single value. */
    public Axis {
        double size = Math.max(Math.abs(lower), Math.abs(upper));
        if (!(upper - lower > NARROWEST * size && upper - lower > 1 / LARGEST)) {
            double room = size > 1 / LARGEST && scale == Scale.LINEAR ? size / 10 : 1;
            lower -= room;
            upper += room;
        }
    }

    /** Returns an axis that shows the finite ones of some values, with some room. */
    public static Axis around(String title, Scale scale, DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(value -> Math.abs(value) < LARGEST).summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(title, 0, 1, scale);
        }
        double room = Math.max(PADDING * (range.getMax() - range.getMin()), scale == Scale.POWERS ? 0.6 : 0);
        return new Axis(title, range.getMin() - room, range.getMax() + room, scale);
    }

    /** Returns an axis for things numbered from 1. */
    public static Axis counting(String title, int last) {
        return whole(title, 1, last);
    }

    /** Returns an axis for whole numbers from the first to the last. */
    public static Axis whole(String title, double first, double last) {
        double room = Math.max(0.5, (last - first + 1) * PADDING / 4);
        return new Axis(title, first - room, last + room, Scale.WHOLE);
    }

    /** Returns how far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (value - lower) / (upper - lower);
    }

    /** Tells whether two values both lie at the same end. */
    boolean endsAt(double first, double second) {
        return first == second && (first == lower || first == upper);
    }

    /** Returns the multiples of 1, 2 or 5 times a power of ten that give a handful of ticks. */
    double[] ticks(int mostSteps) {
        double least = (upper - lower) / Math.min(mostSteps, MOST_STEPS);
        int exponent = (int) Math.floor(Math.log10(scale == Scale.LINEAR ? least : Math.max(least, 1)));
        double leading = least / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
        long first = (long) Math.ceil(lower / step.doubleValue());
        return IntStream.rangeClosed(0, MOST_STEPS)
                .mapToDouble(k -> step.multiply(BigDecimal.valueOf(first + k)).doubleValue())
                .filter(tick -> tick <= upper)
                .toArray();
    }

    String label(double tick) {
        return scale == Scale.POWERS && tick != 0
                ? "1e" + Math.round(tick)
                : Format.number(scale == Scale.POWERS ? 1 : tick, LABEL_DIGITS);
    }
}
