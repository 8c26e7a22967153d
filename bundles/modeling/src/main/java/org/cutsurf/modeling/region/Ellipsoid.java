package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConicForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.graph.Numbers;

/**
 * The points {@code center + L u} for u no longer than a radius, where L is a Cholesky factor of the covariance.
 *
 * <p>The factor is rounded. So if the covariance is not singular, the hull and all bounds hold for the covariance's own
 * ellipsoid as well. If it is singular, the set is flat, and the factor decides in which plane it lies.
 */
public final class Ellipsoid implements UncertaintySet.Region {
    /** Newton's method on the secular equation converges from one side, and mostly within ten steps. */
    private static final int PROJECTION_STEPS = 40;

    private static final double ON_THE_SPHERE = 1e-14;

    private final double[] center;
    private final double radius;
    private final double[][] covariance;
    private final PivotedCholesky factor;
    private final Box hull;

    /** The columns of L, as functions of a direction. */
    private final List<Quadratic> columns;

    /** For each coordinate, {@code center + L u - y}, as a function of y followed by u. */
    private final List<Quadratic> residuals;

    /** For each column of L: the u that a unit step in the coordinate of its pivot takes. */
    private final double[][] inverse;

    /** The covariance as a function of a direction; zero if it is singular. */
    private final Quadratic variance;

    private Ellipsoid(double[] center, double[][] covariance, PivotedCholesky factor, double radius) {
        int dimension = center.length;
        this.center = center;
        this.radius = radius;
        this.covariance = covariance;
        this.factor = factor;
        columns = IntStream.range(0, factor.rank())
                .mapToObj(j -> Vectors.row(
                        Arrays.stream(factor.rows()).mapToDouble(row -> row[j]).toArray(), 0))
                .toList();
        residuals = IntStream.range(0, dimension).mapToObj(this::residual).toList();
        inverse = new double[factor.rank()][];
        Interval[] ranges = new Interval[dimension];
        for (int j = 0; j < inverse.length; j++) {
            double[] step = new double[dimension];
            step[factor.pivots()[j]] = 1;
            inverse[j] = factor.solve(step);
        }
        for (int k = 0; k < dimension; k++) {
            double square = Math.max(covariance[k][k], squaredLength(Vectors.exactly(factor.rows()[k])));
            double reach = Interval.of(square).sqrt().times(radius).upper();
            ranges[k] = Interval.of(center[k]).plus(new Interval(-reach, reach));
        }
        hull = Vectors.box(ranges);
        variance = form(factor.rank() < dimension ? new double[0][] : covariance);
    }

    /**
     * Returns an ellipsoid, or a box of one point if it has no extent.
     *
     * @param covariance square, finite and as long as the centre
     * @throws BadInputException if the covariance is not symmetric and positive semidefinite
     */
    public static UncertaintySet of(double[] center, double[][] covariance, double radius) {
        double[][] symmetric = symmetric(covariance);
        PivotedCholesky factor = PivotedCholesky.of(symmetric)
                .orElseThrow(() -> new BadInputException("the covariance is not positive semidefinite: it gives some"
                        + " combination of the coordinates a negative variance. If it is singular, give its entries"
                        + " more digits"));
        return factor.rank() == 0 || radius == 0
                ? new Box(center, center)
                : new Ellipsoid(center, symmetric, factor, radius);
    }

    private static double[][] symmetric(double[][] matrix) {
        double[][] symmetric = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            if (matrix[i][i] < 0) {
                throw new BadInputException("the covariance is not positive semidefinite: its diagonal entry " + (i + 1)
                        + " is " + Numbers.show(matrix[i][i]));
            }
            for (int j = 0; j <= i; j++) {
                double scale = Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j]);
                if (Math.abs(matrix[i][j] - matrix[j][i]) > Problem.TOLERANCE * scale) {
                    throw new BadInputException("the covariance is not symmetric: row " + (j + 1) + " has "
                            + matrix[j][i] + " in column " + (i + 1) + ", but row " + (i + 1) + " has " + matrix[i][j]
                            + " in column " + (j + 1));
                }
                symmetric[i][j] = matrix[i][j] + (matrix[j][i] - matrix[i][j]) / 2;
                symmetric[j][i] = symmetric[i][j];
            }
        }
        return symmetric;
    }

    private Quadratic residual(int coordinate) {
        double[] coefficients = new double[center.length + factor.rank()];
        coefficients[coordinate] = -1;
        System.arraycopy(factor.rows()[coordinate], 0, coefficients, center.length, factor.rank());
        return Vectors.row(coefficients, center[coordinate]);
    }

    private static Quadratic form(double[][] matrix) {
        int order = matrix.length;
        int[] rows = new int[order * (order + 1) / 2];
        int[] columns = new int[rows.length];
        double[] weights = new double[rows.length];
        int entry = 0;
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                rows[entry] = i;
                columns[entry] = j;
                weights[entry++] = (i == j ? 1 : 2) * matrix[i][j];
            }
        }
        return new Quadratic(IntStream.range(0, order).toArray(), new double[order], 0, rows, columns, weights);
    }

    /** Returns the values that some coordinates take together. */
    public UncertaintySet shadow(int[] kept) {
        double[][] part = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) {
                part[i][j] = flat()
                        ? Vectors.dot(factor.rows()[kept[i]], factor.rows()[kept[j]])
                        : covariance[kept[i]][kept[j]];
            }
        }
        return of(Arrays.stream(kept).mapToDouble(k -> center[k]).toArray(), part, radius);
    }

    /** Returns functions that are at most zero in the set and nowhere else, but for the rounding of L's inverse. */
    List<ConvexSum> constraints() {
        double[][] whitening = new double[factor.rank()][center.length];
        for (int j = 0; j < inverse.length; j++) {
            for (int i = j; i < inverse.length; i++) {
                whitening[i][factor.pivots()[j]] = inverse[j][i];
            }
        }
        List<ConvexSum> components = Arrays.stream(whitening)
                .map(row -> ConvexSum.of(Vectors.row(row, -Vectors.dot(row, center))))
                .toList();
        List<ConvexSum> constraints = new ArrayList<>();
        constraints.add(new ConvexSum(
                new AffineSum().plus(-radius).row(), List.of(new ConvexTerm(ConvexTerm.Kind.LENGTH, components))));
        for (double[] normal : normalsOfPlane()) {
            constraints.add(ConvexSum.of(Vectors.row(normal, -Vectors.dot(normal, center))));
        }
        return constraints;
    }

    /** Returns both normals of each plane that holds the set. */
    private List<double[]> normalsOfPlane() {
        List<double[]> normals = new ArrayList<>();
        int[] pivots = IntStream.of(factor.pivots()).sorted().toArray();
        for (int k = 0; k < center.length; k++) {
            if (Arrays.binarySearch(pivots, k) < 0) {
                double[] normal = gradientOf(factor.rows()[k]);
                normal[k] = -1;
                normals.add(normal);
                normals.add(Arrays.stream(normal).map(entry -> -entry).toArray());
            }
        }
        return normals;
    }

    /** Returns the gradient in y of a linear function of u. */
    private double[] gradientOf(double[] slopes) {
        double[] gradient = new double[center.length];
        for (int j = 0; j < inverse.length; j++) {
            gradient[factor.pivots()[j]] = Vectors.dot(inverse[j], slopes);
        }
        return gradient;
    }

    @Override
    public int dimension() {
        return center.length;
    }

    @Override
    public double[] center() {
        return center;
    }

    @Override
    public Box hull() {
        return hull;
    }

    @Override
    public boolean flat() {
        return factor.rank() < center.length;
    }

    @Override
    public boolean contains(double[] point) {
        double[] u = whitened(point);
        double[] both = Arrays.copyOf(point, point.length + u.length);
        System.arraycopy(u, 0, both, point.length, u.length);
        double[] misses = residuals.stream()
                .mapToDouble(row -> row.enclose(both).magnitude())
                .toArray();
        double length = Interval.of(squaredLength(Vectors.exactly(u))).sqrt().upper();
        for (int j = 0; j < inverse.length; j++) {
            // What is left in a pivot's row moves u. Twice the computed inverse covers that inverse's own error.
            length = Interval.sumUp(length, 2 * Vectors.length(inverse[j]) * misses[factor.pivots()[j]]);
            misses[factor.pivots()[j]] = 0;
        }
        return length <= radius
                && IntStream.range(0, misses.length)
                        .allMatch(k ->
                                misses[k] <= Polytope.FLAT_TOLERANCE * Math.max(-hull.lower()[k], hull.upper()[k]));
    }

    @Override
    public double[] pullInside(double[] point) {
        return contains(point) ? point.clone() : member(whitened(point));
    }

    @Override
    public Optional<ConicForm> conicForm() {
        List<Quadratic> cone = new ArrayList<>();
        cone.add(new AffineSum().plus(radius).row());
        for (int j = 0; j < factor.rank(); j++) {
            cone.add(new AffineSum().plus(1, center.length + j).row());
        }
        return Optional.of(new ConicForm(factor.rank(), residuals, List.of(), List.of(cone), hull));
    }

    @Override
    public double[] maximize(double[] direction) {
        double[] slopes = slopes(direction);
        double steepest = Vectors.greatest(slopes);
        if (!(steepest > 0 && Double.isFinite(steepest))) {
            return center.clone();
        }
        return member(
                Arrays.stream(slopes).map(slope -> slope / steepest * radius).toArray());
    }

    @Override
    public double bound(Interval[] direction, double[] origin) {
        if (!Arrays.stream(direction).allMatch(Interval::isFinite)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] middle = Vectors.midpoints(direction);
        double square = Math.max(
                variance.enclose(middle).upper(),
                squaredLength(
                        columns.stream().map(column -> column.enclose(middle)).toArray(Interval[]::new)));
        double bound = Interval.of(square).sqrt().times(radius).upper();
        for (int k = 0; k < center.length; k++) {
            Interval offset = Interval.of(center[k]).minus(Interval.of(origin[k]));
            double width = Interval.sumUp(hull.upper()[k], -hull.lower()[k]);
            bound = Interval.sumUp(bound, direction[k].times(offset).upper());
            bound = Interval.sumUp(bound, Interval.productUp(direction[k].radius(), width));
        }
        return bound;
    }

    /** Solves (L'L + m) u = L'(point - center) for the multiplier m that puts u on the sphere, after More and Sorensen. */
    @Override
    public double[] project(double[] point) {
        if (contains(point)) {
            return point.clone();
        }
        double[] pull = slopes(Vectors.plus(point, -1, center));
        double[][] gram = new double[pull.length][];
        Arrays.setAll(gram, j -> slopes(Vectors.dense(columns.get(j), center.length)));
        double[] u = whitened(point);
        for (int step = 0; step < PROJECTION_STEPS; step++) {
            PivotedCholesky shifted = PivotedCholesky.of(gram).orElse(null);
            if (shifted == null) {
                break;
            }
            u = shifted.solveTransposed(shifted.solve(pull));
            double excess = Vectors.length(u) / radius - 1;
            if (!(excess > ON_THE_SPHERE)) {
                break;
            }
            double[] turn = shifted.solve(u);
            for (int j = 0; j < gram.length; j++) {
                gram[j][j] += excess * Vectors.dot(u, u) / Vectors.dot(turn, turn);
            }
        }
        return member(u);
    }

    @Override
    public List<HalfSpace> tangents(double[] point) {
        List<double[]> normals = normalsOfPlane();
        normals.add(gradientOf(whitened(point)));
        return normals.stream()
                .map(normal -> new HalfSpace(normal, bound(Vectors.exactly(normal), new double[center.length])))
                .filter(side -> Double.isFinite(side.limit()))
                .toList();
    }

    /** Returns the slopes in u of a linear function of y. */
    private double[] slopes(double[] direction) {
        return columns.stream().mapToDouble(column -> column.value(direction)).toArray();
    }

    private double[] whitened(double[] point) {
        return factor.solve(Vectors.plus(point, -1, center));
    }

    /** Returns the point of a u, which is shortened as far as it must be for a proven member. */
    private double[] member(double[] u) {
        double fit = Math.min(1, radius / Vectors.length(u));
        double[] step = Arrays.stream(factor.rows())
                .mapToDouble(row -> Vectors.dot(row, u))
                .toArray();
        for (double pull = 0x1p-50; pull < 1; pull *= 8) {
            double[] point = Vectors.plus(center, fit * (1 - pull), step);
            if (contains(point)) {
                return point;
            }
        }
        return center.clone();
    }

    private static double squaredLength(Interval[] vector) {
        return Arrays.stream(vector)
                .map(Interval::square)
                .reduce(Interval.ZERO, Interval::plus)
                .upper();
    }
}
