package org.cutsurf.modeling.function;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Numbers;

/** Numbers at pairs of indices from -1 up. Those at the same pair add up, with a bound on the rounding. */
final class SparseSums {
    private long[] keys = new long[8];
    private double[] values = new double[8];
    private double[] errors = new double[8];
    private int size;

    void add(int major, int minor, Coefficient coefficient) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            errors = Arrays.copyOf(errors, 2 * size);
        }
        keys[size] = (major + 1L) << Integer.SIZE | (minor + 1L);
        values[size] = coefficient.rounded();
        errors[size++] = coefficient.error();
    }

    /** Returns the sums that are more than rounding, in ascending order of their pairs. */
    Entries merged() {
        long[] places = Arrays.copyOf(keys, size);
        Arrays.sort(places);
        int count = 0;
        for (long place : places) {
            if (count == 0 || places[count - 1] != place) {
                places[count++] = place;
            }
        }
        double[] sums = new double[count];
        double[] doubts = new double[count];
        double[] terms = new double[count];
        for (int k = 0; k < size; k++) {
            int at = Arrays.binarySearch(places, 0, count, keys[k]);
            double rounding =
                    Interval.sumUp(Interval.sumUp(sums[at], values[k]), Interval.sumUp(-sums[at], -values[k]));
            sums[at] += values[k];
            terms[at] += Math.abs(values[k]);
            doubts[at] = Interval.sumUp(doubts[at], Interval.sumUp(errors[k], rounding));
        }
        return withoutZeros(places, sums, doubts, terms);
    }

    private static Entries withoutZeros(long[] places, double[] sums, double[] doubts, double[] terms) {
        int count = 0;
        for (int k = 0; k < sums.length; k++) {
            if (terms[k] == 0 ? doubts[k] != 0 : Numbers.unlessRounding(sums[k], terms[k]) != 0) {
                places[count] = places[k];
                sums[count] = sums[k];
                doubts[count++] = doubts[k];
            }
        }
        int[] majors = new int[count];
        int[] minors = new int[count];
        for (int k = 0; k < count; k++) {
            majors[k] = (int) (places[k] >>> Integer.SIZE) - 1;
            minors[k] = (int) places[k] - 1;
        }
        return new Entries(majors, minors, Arrays.copyOf(sums, count), Arrays.copyOf(doubts, count));
    }

    /** Each entry's pair of indices, its rounded sum, and how far the exact sum may lie from that. */
    record Entries(int[] majors, int[] minors, double[] values, double[] errors) {
        int size() {
            return values.length;
        }

        Interval exact(int entry) {
            return new Interval(
                    -Interval.sumUp(-values[entry], errors[entry]), Interval.sumUp(values[entry], errors[entry]));
        }

        boolean isExact() {
            return Arrays.stream(errors).allMatch(error -> error == 0);
        }

        boolean isFinite() {
            for (int entry = 0; entry < values.length; entry++) {
                if (!Double.isFinite(values[entry] + errors[entry])) {
                    return false;
                }
            }
            return true;
        }
    }
}
