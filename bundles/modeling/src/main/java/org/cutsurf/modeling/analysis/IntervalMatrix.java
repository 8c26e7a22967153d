package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.sparse.LdlFactor;
import org.cutsurf.sparse.SymbolicFactor;

/**
 * A sparse symmetric matrix whose entries are enclosed, with the tests of its curvature. Each test first divides every
 * row and column by the root of its diagonal's size, so none depends on the variables' units.
 */
final class IntervalMatrix {
    /** For each row: by how much, relative to the diagonal, rounding in the data and the test may lower an eigenvalue. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** Half of what a claim allows the data to differ; the rest is left for the factor's own rounding. */
    private static final double MOST_SHIFT = Problem.TOLERANCE / 2;

    /** Curvature must be at least this negative, relative to its terms, to be more than rounding. */
    private static final double SIGNIFICANT = 1e-12;

    /** A larger factor is not attempted. */
    private static final long MOST_BYTES = 1L << 28;

    /** A factorisation does about so many operations in the time of one on intervals. */
    private static final double FLOPS_PER_OPERATION = 1_000;

    private final int order;
    private final Effort effort;
    private final Interval[] diagonal;
    private final Map<Place, Interval> belowDiagonal = new LinkedHashMap<>();

    /** For each diagonal entry, the least size of the terms that were added up in it. */
    private final double[] sizes;

    private record Place(int row, int column) {
        /** A record's own hash would put a dense triangle into few buckets. */
        @Override
        public int hashCode() {
            return 0x9E3779B1 * row + column;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && row == place.row && column == place.column;
        }
    }

    IntervalMatrix(int order, Effort effort) {
        this.order = order;
        this.effort = effort;
        this.diagonal = new Interval[order];
        this.sizes = new double[order];
        Arrays.fill(diagonal, Interval.ZERO);
    }

    /** Adds a term to an entry of the lower triangle, with the size that it has before anything in it cancels. */
    void add(int row, int column, Interval term, double size) {
        if (row == column) {
            diagonal[row] = diagonal[row].plus(term);
            sizes[row] += size;
        } else {
            belowDiagonal.merge(new Place(row, column), term, Interval::plus);
        }
    }

    /** Returns the number of entries below the diagonal. */
    int entries() {
        return belowDiagonal.size();
    }

    /**
     * Tells whether every matrix within the enclosures is positive semidefinite, once each term of its diagonal is raised
     * by rounding.
     */
    boolean isSemidefinite() {
        double shift = Math.min(ROUNDING * (order + 1), MOST_SHIFT);
        Scaled matrix = new Scaled(shift);
        int at = 0;
        for (Map.Entry<Place, Interval> entry : belowDiagonal.entrySet()) {
            // Taking the radius off both diagonals covers every value of the entry.
            double radius = matrix.scaled(entry.getValue().radius(), at++);
            matrix.pivots[entry.getKey().row()] -= radius;
            matrix.pivots[entry.getKey().column()] -= radius;
        }
        return matrix.isFinite() && (matrix.isDominant() || matrix.factor(order).isPresent());
    }

    /** Returns a direction in which every matrix within the enclosures curves downwards by more than rounding. */
    Optional<double[]> downwardDirection() {
        // A direction in one or two variables is the easiest for the user to check.
        for (int row = 0; row < order; row++) {
            if (diagonal[row].upper() < -SIGNIFICANT * sizes[row]) {
                double[] direction = new double[order];
                direction[row] = 1;
                return Optional.of(direction);
            }
        }
        return belowDiagonal.entrySet().stream()
                .flatMap(entry -> inPlane(entry.getKey(), entry.getValue()).stream())
                .findFirst()
                .or(this::directionOfFailedPivot);
    }

    private Optional<double[]> inPlane(Place place, Interval entry) {
        int i = place.row();
        int j = place.column();
        double coupling = entry.midpoint();
        double[][] steps = {
            {1, -Math.signum(coupling)}, {1, -coupling / diagonal[j].upper()}, {-coupling / diagonal[i].upper(), 1}
        };
        for (double[] step : steps) {
            Interval curvature = diagonal[i]
                    .times(step[0])
                    .times(step[0])
                    .plus(diagonal[j].times(step[1]).times(step[1]))
                    .plus(entry.times(2 * step[0]).times(step[1]));
            if (isSignificant(curvature, sizes[i] * step[0] * step[0] + sizes[j] * step[1] * step[1])) {
                double[] direction = new double[order];
                direction[i] = step[0];
                direction[j] = step[1];
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }

    /** The first pivot that fails is the curvature along the direction that solves the rows before it. */
    private Optional<double[]> directionOfFailedPivot() {
        Scaled matrix = new Scaled(Math.max(2 * SIGNIFICANT, ROUNDING * order));
        if (!matrix.isFinite() || matrix.isDominant() || matrix.factor(order).isPresent()) {
            return Optional.empty();
        }
        int sound = 0;
        Optional<LdlFactor> leading = Optional.empty();
        for (int failing = order; failing - sound > 1; ) {
            int middle = (sound + failing) >>> 1;
            Optional<LdlFactor> factor = matrix.factor(middle);
            leading = factor.isPresent() ? factor : leading;
            sound = factor.isPresent() ? middle : sound;
            failing = factor.isPresent() ? failing : middle;
        }
        double[] before = new double[sound];
        for (int at = 0; at < matrix.rows.length; at++) {
            if (matrix.rows[at] == sound) {
                before[matrix.columns[at]] = -matrix.values[at];
            }
        }
        leading.ifPresent(factor -> factor.solve(before));
        double[] direction = Arrays.copyOf(before, order);
        direction[sound] = 1;
        Arrays.setAll(direction, k -> matrix.scales[k] > 0 ? direction[k] / matrix.scales[k] : 0);
        return Optional.of(direction).filter(this::curvesDown);
    }

    private boolean curvesDown(double[] direction) {
        Interval curvature = Interval.ZERO;
        double size = 0;
        for (int i = 0; i < order; i++) {
            size += sizes[i] * direction[i] * direction[i];
            curvature = curvature.plus(diagonal[i].times(direction[i]).times(direction[i]));
        }
        for (Map.Entry<Place, Interval> entry : belowDiagonal.entrySet()) {
            Place place = entry.getKey();
            curvature = curvature.plus(
                    entry.getValue().times(2 * direction[place.row()]).times(direction[place.column()]));
        }
        return isSignificant(curvature, size);
    }

    private static boolean isSignificant(Interval curvature, double size) {
        return Double.isFinite(size) && curvature.upper() < -SIGNIFICANT * size;
    }

    /** The least diagonal and the middles of the other entries, scaled and shifted. */
    private final class Scaled {
        final double[] scales = new double[order];
        final double[] pivots = new double[order];
        final int[] rows = new int[entries()];
        final int[] columns = new int[entries()];
        final double[] values = new double[entries()];
        private final double shift;

        Scaled(double shift) {
            this.shift = shift;
            for (int i = 0; i < order; i++) {
                double least = diagonal[i].lower();
                scales[i] = Math.sqrt(Math.max(sizes[i], Math.abs(least)));
                pivots[i] = scales[i] == 0 ? 1 : least / scales[i] / scales[i] + shift;
            }
            int at = 0;
            for (Map.Entry<Place, Interval> entry : belowDiagonal.entrySet()) {
                rows[at] = entry.getKey().row();
                columns[at] = entry.getKey().column();
                values[at] = scaled(entry.getValue().midpoint(), at);
                at++;
            }
        }

        /** Beside a diagonal of zero, any number but zero becomes infinite. */
        double scaled(double number, int at) {
            return number == 0 ? 0 : number / scales[rows[at]] / scales[columns[at]];
        }

        boolean isFinite() {
            return Arrays.stream(scales).allMatch(Double::isFinite)
                    && Arrays.stream(pivots).allMatch(Double::isFinite)
                    && Arrays.stream(values).allMatch(Double::isFinite);
        }

        boolean isDominant() {
            double[] left = pivots.clone();
            for (int at = 0; at < values.length; at++) {
                left[rows[at]] -= Math.abs(values[at]);
                left[columns[at]] -= Math.abs(values[at]);
            }
            return Arrays.stream(left).allMatch(rest -> rest > 0);
        }

        /** Returns the factor of the first rows and columns, if they are definite and it is affordable. */
        Optional<LdlFactor> factor(int count) {
            if (Arrays.stream(pivots, 0, count).anyMatch(pivot -> pivot <= 0)) {
                return Optional.empty();
            }
            int[] kept = IntStream.range(0, rows.length)
                    .filter(at -> rows[at] < count)
                    .toArray();
            SymbolicFactor symbolic = SymbolicFactor.of(
                    count,
                    count,
                    Arrays.stream(kept).map(at -> rows[at]).toArray(),
                    Arrays.stream(kept).map(at -> columns[at]).toArray());
            if (symbolic.bytes() > MOST_BYTES || !effort.reserve((long) (symbolic.flops() / FLOPS_PER_OPERATION))) {
                return Optional.empty();
            }
            double[] leastPivots = new double[count];
            Arrays.fill(leastPivots, shift / 4);
            LdlFactor factor = new LdlFactor(symbolic);
            double[] entries = Arrays.stream(kept).mapToDouble(at -> values[at]).toArray();
            return factor.factor(entries, Arrays.copyOf(pivots, count), leastPivots) == 0
                    ? Optional.of(factor)
                    : Optional.empty();
        }
    }
}
