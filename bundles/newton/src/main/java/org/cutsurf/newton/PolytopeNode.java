package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The worst case over a polytope, by duality: the least distances * p with faces' * p = axes * a and p >= 0. The
 * multiplier of each p is the weighted distance of the worst point from that face.
 *
 * <p>When the worst point lies on an edge, the faces' stiffnesses span twice the digits that a double holds. So the
 * normal matrix is never formed, and a change of weight first scales the point, which leaves no large term to cancel.
 */
final class PolytopeNode extends PolyhedralNode {
    /** The normal equations would magnify a residual this small, relative to its terms, rather than remove it. */
    private static final double ROUNDING = 1e-13;

    private final double[][] axes;
    private final double[][] faces;
    private final double[] distances;
    private final Cholesky normal;

    /** The worst point in the chart, times the weight. */
    private final double[] point;

    private final double[] pointStep;
    private final double[] work;
    private final double[] factors;
    private final double[][] roots;

    PolytopeNode(List<Leaf> entries, UncertaintySet.Polytope polytope) {
        this(entries, polytope, Chart.of(polytope));
    }

    private PolytopeNode(List<Leaf> entries, UncertaintySet.Polytope polytope, Chart chart) {
        super(entries, polytope, chart.faces().length);
        axes = chart.axes();
        faces = chart.faces();
        distances = chart.distances();
        normal = new Cholesky(axes.length);
        point = new double[axes.length];
        pointStep = new double[axes.length];
        work = new double[axes.length];
        factors = new double[entries.size()];
        roots = new double[axes.length][entries.size()];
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
    void placeInside(double weight, double product) {
        Arrays.fill(pairs.slack, 0);
        double reach = Math.max(ceiling(), product / weight);
        for (int face = 0; face < faces.length; face++) {
            pairs.multiplier[face] = weight * distances[face];
            pairs.slack[face] = reach / distances[face];
        }
    }

    @Override
    void scalePoint(double factor) {
        Arrays.setAll(point, axis -> factor * point[axis]);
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
                work[axis] = axes[axis][k];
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
            Vectors.addScaled(work, pairs.slack[face] / weight, faces[face]);
        }
        solve(work);
        compliance = 0;
        for (int face = 0; face < faces.length; face++) {
            double left = pairs.multiplier[face] / weight - Vectors.dot(faces[face], work);
            compliance += left * left / pairs.stiffness(face);
        }
        Vectors.addScaled(work, 1 / weight, point);
        toCoordinates(work);
        combine(factors, slope);
    }

    private void factorizeNormalEquations() {
        normal.clear();
        for (int face = 0; face < faces.length; face++) {
            Arrays.fill(work, 0);
            Vectors.addScaled(work, 1 / Math.sqrt(pairs.stiffness(face)), faces[face]);
            normal.addOuter(work);
        }
    }

    private void solve(double[] vector) {
        normal.forward(vector);
        normal.backward(vector);
    }

    @Override
    double respond(Aim aim, double weightStep) {
        double growth = weightStep / weight;
        imbalance(pointStep);
        Arrays.setAll(factors, k -> entries[k].change);
        Arrays.setAll(pointStep, axis -> pointStep[axis] + Vectors.dot(axes[axis], factors));
        for (int face = 0; face < faces.length; face++) {
            pairs.multiplierStep[face] = beyondRounding(
                            weight * distances[face] - Vectors.dot(faces[face], point) - pairs.multiplier[face],
                            weight * distances[face])
                    + growth * pairs.multiplier[face];
            pairs.slackStep[face] = pairs.idleStep(face, aim) - pairs.multiplierStep[face] / pairs.stiffness(face);
            Vectors.addScaled(pointStep, -pairs.slackStep[face], faces[face]);
        }
        solve(pointStep);
        for (int face = 0; face < faces.length; face++) {
            double approach = Vectors.dot(faces[face], pointStep);
            pairs.multiplierStep[face] -= approach;
            pairs.slackStep[face] += approach / pairs.stiffness(face);
        }
        Vectors.addScaled(pointStep, growth, point);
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
