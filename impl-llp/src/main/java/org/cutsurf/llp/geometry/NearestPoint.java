package org.cutsurf.llp.geometry;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/** Projects a point onto a polytope by Goldfarb and Idnani's dual active-set method. */
final class NearestPoint {
    /** A row missed by less than this share of its terms is met. */
    private static final double MET = 1e-14;

    /** A normal whose squared length off the active ones is below this share lies in their span. */
    private static final double DEPENDENT = 1e-20;

    /** The method adds each row about once; far more means that rounding has made it cycle. */
    private static final int ADDITIONS_PER_ROW = 4;

    private final double[][] rows;
    private final double[] limits;
    private final double[] point;
    private final List<Integer> active = new ArrayList<>();
    private final double[] multipliers;

    NearestPoint(UncertaintySet.Polytope polytope, double[] point) {
        rows = polytope.rows();
        limits = polytope.limits();
        this.point = point;
        multipliers = new double[rows.length];
    }

    double[] find() {
        for (int addition = 0; addition < ADDITIONS_PER_ROW * rows.length; addition++) {
            int row = farthestViolated();
            if (row < 0 || !activate(row)) {
                break;
            }
        }
        return point;
    }

    private int farthestViolated() {
        int farthest = -1;
        double greatest = 0;
        for (int row = 0; row < rows.length; row++) {
            double excess = dot(rows[row], point) - limits[row];
            if (excess > MET * Math.abs(limits[row]) && !active.contains(row)) {
                double distance = excess / Math.sqrt(dot(rows[row], rows[row]));
                if (distance > greatest) {
                    greatest = distance;
                    farthest = row;
                }
            }
        }
        return farthest;
    }

    /** Moves along the active faces until a row is met, letting go of each face whose multiplier reaches zero. */
    private boolean activate(int row) {
        while (true) {
            double[] direction = rows[row].clone();
            double[] shares = removeActiveParts(direction);
            double length = dot(direction, direction);
            boolean movable = length > DEPENDENT * dot(rows[row], rows[row]);
            double step = movable ? (dot(rows[row], point) - limits[row]) / length : Double.POSITIVE_INFINITY;
            int released = -1;
            for (int j = 0; j < shares.length; j++) {
                if (shares[j] > 0 && multipliers[active.get(j)] / shares[j] < step) {
                    step = multipliers[active.get(j)] / shares[j];
                    released = j;
                }
            }
            if (!Double.isFinite(step)) {
                return false;
            }
            subtract(movable ? step : 0, direction, point);
            for (int j = 0; j < shares.length; j++) {
                multipliers[active.get(j)] -= step * shares[j];
            }
            multipliers[row] += step;
            if (released < 0) {
                active.add(row);
                return true;
            }
            multipliers[active.remove(released)] = 0;
        }
    }

    /** Makes a vector orthogonal to the active normals by Gram-Schmidt, and returns how much of each was removed. */
    private double[] removeActiveParts(double[] vector) {
        int count = active.size();
        double[][] basis = new double[count + 1][];
        double[][] parts = new double[count + 1][count];
        for (int j = 0; j <= count; j++) {
            basis[j] = j < count ? rows[active.get(j)].clone() : vector;
            for (int i = 0; i < j; i++) {
                parts[j][i] = dot(basis[i], basis[j]) / dot(basis[i], basis[i]);
                subtract(parts[j][i], basis[i], basis[j]);
            }
        }
        double[] shares = parts[count];
        for (int j = count - 1; j > 0; j--) {
            subtract(shares[j], parts[j], shares);
        }
        return shares;
    }

    private static void subtract(double factor, double[] vector, double[] from) {
        for (int k = 0; k < from.length; k++) {
            from[k] -= factor * vector[k];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
