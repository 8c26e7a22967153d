package org.cutsurf.llp.proof;

import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.llp.geometry.Wall;

/**
 * Bounds a polynomial in several variables on [-1, 1] each: its quadratic part nearly exactly, and the higher terms by
 * their sizes. The excess falls with the cube of a box's width, even along a ridge.
 */
final class QuadraticBound {
    /** Sweeps of coordinate ascent; the bound holds wherever they stop. */
    private static final int SWEEPS = 6;

    /** Twice the unit roundoff. */
    private static final double ROUNDING = 0x1p-52;

    /** A pivot is at least this share of the greatest entry, which keeps the factors finite. */
    private static final double LEAST_PIVOT = 0x1p-50;

    private final Profile.Expansion expansion;
    private final int count;

    /** The polynomial is at most {@code constant + linear * t - t * bend * t}. */
    private double constant;

    private final double[] linear;
    private final double[][] bend;

    QuadraticBound(Profile.Expansion expansion) {
        this.expansion = expansion;
        count = expansion.coordinates().length;
        linear = new double[count];
        bend = new double[count][count];
        double[] coefficients = expansion.coefficients();
        double higher = expansion.remainder();
        for (int term = 1; term < coefficients.length; term++) {
            if (term <= count) {
                linear[term - 1] = coefficients[term];
            } else if (coefficients[term] != 0) {
                higher += take(expansion.exponents()[term], coefficients[term]);
            }
        }
        constant = Interval.sumUp(coefficients[0], Math.nextUp(higher * (1 + ROUNDING * coefficients.length)));
    }

    /** Returns the slope along each variable at the centre. */
    double[] linear() {
        return linear;
    }

    /** Subtracts a multiple of a wall's function, which raises the polynomial on the wall's inner side. */
    void penalize(Wall wall, double multiplier, double[] center) {
        constant = Interval.sumUp(
                constant, wall.enclose(center, center).times(-multiplier).upper());
        for (int j = 0; j < count; j++) {
            int coordinate = expansion.coordinates()[j];
            if (wall.involves(coordinate)) {
                Interval radius = Interval.of(expansion.radius()[j]);
                Interval slope = Interval.of(linear[j])
                        .minus(wall.slope(coordinate, center[coordinate])
                                .times(radius)
                                .times(multiplier));
                linear[j] = slope.midpoint();
                constant = Interval.sumUp(constant, slope.radius());
                if (wall.round()) {
                    bend[j][j] = radius.square()
                            .times(multiplier)
                            .plus(Interval.of(bend[j][j]))
                            .lower();
                }
            }
        }
    }

    /** Makes the quadratic concave, climbs it, and bounds it by its tangent there. May be called once. */
    Estimate estimate() {
        double[] t = concaveSummit();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 0; j < count; j++) {
                t[j] = clamp(t[j] + slope(j, t) / (2 * bend[j][j]));
            }
        }
        double rise = 0;
        double size = 0;
        for (int j = 0; j < count; j++) {
            double slope = slope(j, t);
            // The quadratic's own share, (linear + slope) * t / 2, and the tangent's, |slope| - slope * t.
            rise += (linear[j] - slope) * t[j] / 2 + Math.abs(slope);
            size += Math.abs(linear[j]) + 2 * count * bend[j][j];
        }
        // Covers the sums above and the error of the factors, whose entries the diagonal bounds.
        double allowance = 8 * (count + 2) * ROUNDING * size + Double.MIN_NORMAL;
        return new Estimate(Interval.sumUp(constant, Interval.sumUp(rise, allowance)), t);
    }

    /** Files a term of degree two, or returns the most that a higher one can add. */
    private double take(int[] powers, double coefficient) {
        int degree = 0;
        int odd = 0;
        int first = -1;
        int last = -1;
        for (int j = 0; j < count; j++) {
            degree += powers[j];
            odd |= powers[j] & 1;
            first = first < 0 && powers[j] > 0 ? j : first;
            last = powers[j] > 0 ? j : last;
        }
        if (degree > 2) {
            return odd == 0 && coefficient < 0 ? 0 : Math.abs(coefficient);
        }
        bend[first][last] -= coefficient / 2;
        bend[last][first] -= coefficient / 2;
        return 0;
    }

    /**
     * Factorises the bend, raising its diagonal by Gill and Murray's rule where it is not positive, and returns the
     * stationary point, clamped. Raising an entry by a adds a * (1 - t^2), which is nowhere negative on the box.
     */
    private double[] concaveSummit() {
        double greatest = Double.MIN_NORMAL / LEAST_PIVOT;
        for (double[] row : bend) {
            for (double entry : row) {
                greatest = Math.abs(entry) > greatest ? Math.abs(entry) : greatest;
            }
        }
        double[][] factor = new double[count][count];
        double[] t = new double[count];
        for (int j = 0; j < count; j++) {
            double widest = 0;
            for (int i = j; i < count; i++) {
                factor[i][j] = bend[i][j];
                for (int k = 0; k < j; k++) {
                    factor[i][j] -= factor[i][k] * factor[k][k] * factor[j][k];
                }
                widest = i > j ? Math.max(widest, Math.abs(factor[i][j])) : 0;
            }
            double pivot = Math.max(factor[j][j], Math.max(widest / greatest * widest, LEAST_PIVOT * greatest));
            double raised = pivot - factor[j][j];
            bend[j][j] += raised;
            constant = Interval.sumUp(constant, raised * (1 + 8 * (count + 2) * ROUNDING));
            factor[j][j] = pivot;
            t[j] = linear[j] / 2;
            for (int k = 0; k < j; k++) {
                t[j] -= factor[j][k] * t[k];
            }
            for (int i = j + 1; i < count; i++) {
                factor[i][j] /= pivot;
            }
            bend[j][j] = Math.max(bend[j][j], Double.MIN_NORMAL);
        }
        for (int j = count - 1; j >= 0; j--) {
            t[j] /= factor[j][j];
            for (int i = j + 1; i < count; i++) {
                t[j] -= factor[i][j] * t[i];
            }
            t[j] = clamp(t[j]);
        }
        return t;
    }

    private double slope(int j, double[] t) {
        double slope = linear[j];
        for (int k = 0; k < count; k++) {
            slope -= 2 * bend[j][k] * t[k];
        }
        return slope;
    }

    private static double clamp(double value) {
        return value > 1 ? 1 : value >= -1 ? value : -1;
    }
}
