package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The worst case over a polytope, by duality: the least distances * p with faces' * p = axes * a and p >= 0. The
 * multiplier of each p is the weighted distance of the worst point from that face.
 */
final class PolytopeNode extends SetNode {
    /** The normal equations would magnify a residual this small, relative to its terms, rather than remove it. */
    private static final double ROUNDING = 1e-13;

    private final double[][] axes;
    private final double[][] faces;
    private final double[] distances;
    private final Pairs pairs;
    private final Cholesky normal;
    private final double[] scale;

    /** The worst point in the chart, times the weight. */
    private final double[] point;

    private final double[] pointStep;
    private final double[] work;
    private final double[] factors;
    private final double[][] roots;

    PolytopeNode(List<Leaf> entries, UncertaintySet.Polytope polytope) {
        super(entries, polytope, false);
        Chart chart = Chart.of(polytope);
        axes = chart.axes();
        faces = chart.faces();
        distances = chart.distances();
        pairs = new Pairs(faces.length);
        normal = new Cholesky(axes.length);
        scale = new double[axes.length];
        point = new double[axes.length];
        pointStep = new double[axes.length];
        work = new double[axes.length];
        factors = new double[entries.size()];
        roots = new double[axes.length][entries.size()];
    }

    @Override
    void collect(List<Leaf> leaves, List<Cone> cones) {
        cones.add(pairs);
        super.collect(leaves, cones);
    }

    /** Writes axes * a - faces' * p. */
    private void imbalance(double[] imbalance) {
        for (int axis = 0; axis < axes.length; axis++) {
            double sum = 0;
            double size = 0;
            for (int k = 0; k < entries.length; k++) {
                sum += axes[axis][k] * entries[k].value;
                size += Math.abs(axes[axis][k] * entries[k].value);
            }
            for (int face = 0; face < faces.length; face++) {
                sum -= faces[face][axis] * pairs.slack[face];
                size += Math.abs(faces[face][axis] * pairs.slack[face]);
            }
            imbalance[axis] = beyondRounding(sum, size);
        }
    }

    private static double beyondRounding(double residual, double size) {
        return Math.abs(residual) > ROUNDING * size ? residual : 0;
    }

    @Override
    double ceiling() {
        imbalance(work);
        return Vectors.dot(distances, pairs.slack) + Math.sqrt(entries.length) * Vectors.norm(work);
    }

    @Override
    void center(double weight, double product) {
        Arrays.fill(point, 0);
        Arrays.fill(pairs.slack, 0);
        double reach = Math.max(ceiling(), product / weight);
        for (int face = 0; face < faces.length; face++) {
            pairs.multiplier[face] = weight * distances[face];
            pairs.slack[face] = reach / distances[face];
        }
        weigh(weight);
    }

    @Override
    void weigh(double weight) {
        this.weight = weight;
        value = Vectors.dot(distances, pairs.slack);
        toCoordinates(point);
        for (int k = 0; k < entries.length; k++) {
            entries[k].weight = factors[k];
        }
    }

    private void toCoordinates(double[] inChart) {
        Arrays.fill(factors, 0);
        for (int axis = 0; axis < axes.length; axis++) {
            Vectors.addScaled(factors, inChart[axis], axes[axis]);
        }
    }

    @Override
    void condense(double[] triangle, int offset) {
        factorizeNormalEquations();
        for (int k = 0; k < entries.length; k++) {
            for (int axis = 0; axis < axes.length; axis++) {
                work[axis] = axes[axis][k] * scale[axis];
            }
            normal.forward(work);
            for (int axis = 0; axis < axes.length; axis++) {
                roots[axis][k] = work[axis];
            }
        }
        for (double[] root : roots) {
            addOuter(triangle, offset, 1, root);
        }

        Arrays.fill(work, 0);
        for (int face = 0; face < faces.length; face++) {
            Vectors.addScaled(work, distances[face] / pairs.stiffness(face), faces[face]);
        }
        solve(work);
        compliance = 0;
        for (int face = 0; face < faces.length; face++) {
            double left = distances[face] - Vectors.dot(faces[face], work);
            compliance += left * left / pairs.stiffness(face);
        }
        toCoordinates(work);
        combine(factors, slope);
    }

    private void factorizeNormalEquations() {
        for (int axis = 0; axis < axes.length; axis++) {
            Arrays.fill(normal.rows[axis], 0);
            for (int face = 0; face < faces.length; face++) {
                if (faces[face][axis] != 0) {
                    Vectors.addScaled(normal.rows[axis], faces[face][axis] / pairs.stiffness(face), faces[face]);
                }
            }
        }
        normal.equilibrate(scale);
        normal.factorize();
    }

    private void solve(double[] vector) {
        Arrays.setAll(vector, k -> vector[k] * scale[k]);
        normal.forward(vector);
        normal.backward(vector);
        Arrays.setAll(vector, k -> vector[k] * scale[k]);
    }

    @Override
    double respond(Aim aim, double weightStep) {
        imbalance(pointStep);
        Arrays.setAll(factors, k -> entries[k].change);
        Arrays.setAll(pointStep, axis -> pointStep[axis] + Vectors.dot(axes[axis], factors));
        for (int face = 0; face < faces.length; face++) {
            pairs.multiplierStep[face] = beyondRounding(
                            weight * distances[face] - Vectors.dot(faces[face], point) - pairs.multiplier[face],
                            weight * distances[face])
                    + weightStep * distances[face];
            pairs.slackStep[face] = pairs.idleStep(face, aim) - pairs.multiplierStep[face] / pairs.stiffness(face);
            Vectors.addScaled(pointStep, -pairs.slackStep[face], faces[face]);
        }
        solve(pointStep);
        for (int face = 0; face < faces.length; face++) {
            double approach = Vectors.dot(faces[face], pointStep);
            pairs.multiplierStep[face] -= approach;
            pairs.slackStep[face] += approach / pairs.stiffness(face);
        }
        toCoordinates(pointStep);
        for (int k = 0; k < entries.length; k++) {
            entries[k].weightStep = factors[k];
        }
        return Vectors.dot(distances, pairs.slackStep);
    }

    @Override
    void advance(double primalLength, double dualLength) {
        Vectors.addScaled(point, dualLength, pointStep);
    }
}
