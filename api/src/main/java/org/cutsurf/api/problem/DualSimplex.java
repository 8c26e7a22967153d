package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.UncertaintySet.Polytope;

/**
 * Maximises a linear function over a polytope by the dual simplex method on its faces.
 *
 * <p>The best corner of the hull is a dual feasible start, so there is no first phase, and a small polytope takes under
 * a microsecond. Nothing here is trusted: {@link Polytope#bound} turns the multipliers into a proof.
 */
final class DualSimplex {
    /** A face missed by less than this share of its terms is met; well within {@link Polytope#FLAT_TOLERANCE}. */
    private static final double FEASIBLE = 1e-13;

    /** A pivot below this share of its terms is taken for rounding. */
    private static final double PIVOT = 1e-11;

    /** Pivots for each face after which the least index is chosen, which cannot cycle. */
    private static final int GREEDY_PIVOTS = 4;

    /** Pivots for each face after which rounding must be at fault, and the multipliers so far are returned. */
    private static final int MOST_PIVOTS = 50;

    private final Polytope polytope;
    private final int dimension;

    /** Faces are numbered: the rows, then the upper and the lower end of each coordinate. */
    private final int faces;

    private final int[] basis;
    private final boolean[] inBasis;

    /** Column j of the inverse of the basis: the edge along which only face j of the basis changes, by 1. */
    private final double[][] edges;

    private final double[] weights;
    private final double[] point;

    /** The size of the terms from which each coordinate of the point was added up. */
    private final double[] pointSize;

    DualSimplex(Polytope polytope, double[] direction) {
        this.polytope = polytope;
        dimension = direction.length;
        faces = polytope.rows().length + 2 * dimension;
        basis = new int[dimension];
        inBasis = new boolean[faces];
        edges = new double[dimension][dimension];
        weights = new double[dimension];
        point = new double[dimension];
        pointSize = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            boolean rising = direction[k] > 0;
            basis[k] = polytope.rows().length + 2 * k + (rising ? 0 : 1);
            inBasis[basis[k]] = true;
            edges[k][k] = rising ? 1 : -1;
            weights[k] = Math.abs(direction[k]);
        }
    }

    Optional<Polytope.Vertex> solve() {
        for (int pivots = 0; pivots < MOST_PIVOTS * faces; pivots++) {
            locate();
            int entering = violatedFace(pivots < GREEDY_PIVOTS * faces);
            if (entering < 0) {
                break;
            }
            if (!exchange(entering)) {
                return Optional.empty();
            }
        }
        double[] multipliers = new double[polytope.rows().length];
        for (int j = 0; j < dimension; j++) {
            if (basis[j] < multipliers.length) {
                multipliers[basis[j]] = weights[j];
            }
        }
        return Optional.of(new Polytope.Vertex(point, multipliers));
    }

    /** Moves the point to where the faces of the basis meet; the second pass removes the inverse's drift. */
    private void locate() {
        Arrays.fill(point, 0);
        Arrays.fill(pointSize, 0);
        double[] residual = new double[dimension];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < dimension; j++) {
                residual[j] = limit(basis[j]) - along(basis[j], point);
            }
            for (int j = 0; j < dimension; j++) {
                for (int k = 0; k < dimension; k++) {
                    point[k] += residual[j] * edges[j][k];
                    pointSize[k] += Math.abs(residual[j] * edges[j][k]);
                }
            }
        }
    }

    private int violatedFace(boolean greedy) {
        int worst = -1;
        double worstShare = FEASIBLE;
        for (int face = 0; face < faces; face++) {
            double excess = inBasis[face] ? 0 : along(face, point) - limit(face);
            double share = excess > 0 ? excess / (size(face, pointSize) + Math.abs(limit(face))) : 0;
            if (share > worstShare) {
                if (!greedy) {
                    return face;
                }
                worst = face;
                worstShare = share;
            }
        }
        return worst;
    }

    /** Brings a face into the basis; false if none can leave, which shows that the faces contradict each other. */
    private boolean exchange(int entering) {
        double[] rates = new double[dimension];
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int j = 0; j < dimension; j++) {
            double rate = along(entering, edges[j]);
            rates[j] = Math.abs(rate) > PIVOT * size(entering, edges[j]) ? rate : 0;
            if (rates[j] > 0) {
                double ratio = weights[j] / rate;
                if (leaving < 0 || ratio < step || (ratio == step && basis[j] < basis[leaving])) {
                    leaving = j;
                    step = ratio;
                }
            }
        }
        if (leaving < 0) {
            return false;
        }
        double[] pivot = edges[leaving];
        for (int k = 0; k < dimension; k++) {
            pivot[k] /= rates[leaving];
        }
        for (int j = 0; j < dimension; j++) {
            if (j != leaving && rates[j] != 0) {
                weights[j] = Math.max(0, weights[j] - step * rates[j]);
                for (int k = 0; k < dimension; k++) {
                    double rest = edges[j][k] - rates[j] * pivot[k];
                    edges[j][k] = Math.abs(rest) > FEASIBLE * Math.abs(edges[j][k]) ? rest : 0;
                }
            }
        }
        weights[leaving] = step;
        inBasis[basis[leaving]] = false;
        inBasis[entering] = true;
        basis[leaving] = entering;
        return true;
    }

    private double limit(int face) {
        int end = face - polytope.rows().length;
        if (end < 0) {
            return polytope.limits()[face];
        }
        return end % 2 == 0
                ? polytope.hull().upper()[end / 2]
                : -polytope.hull().lower()[end / 2];
    }

    /** Returns the product of a face's normal with a vector. */
    private double along(int face, double[] vector) {
        int end = face - polytope.rows().length;
        if (end >= 0) {
            return end % 2 == 0 ? vector[end / 2] : -vector[end / 2];
        }
        double[] row = polytope.rows()[face];
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += row[k] * vector[k];
        }
        return sum;
    }

    /** Returns the size of the terms of that product. */
    private double size(int face, double[] vector) {
        if (face >= polytope.rows().length) {
            return Math.abs(along(face, vector));
        }
        double[] row = polytope.rows()[face];
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += Math.abs(row[k] * vector[k]);
        }
        return sum;
    }
}
