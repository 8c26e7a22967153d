package org.cutsurf.newton;

import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/** A norm, or the worst case over a ball: the least t for which (t, radius * a) lies in the second-order cone. */
final class BallNode extends SetNode {
    /** A point nearer than this to the cone's surface, relative to its size, cannot be told from it. */
    private static final double LEAST_DEPTH = 1e-13;

    private final double radius;
    private final LorentzCone cone;
    private final double[] response;
    private final double[] wanted;

    BallNode(List<Leaf> entries, UncertaintySet.Ball ball, boolean isKink) {
        super(entries, ball, isKink);
        radius = ball.radius();
        cone = new LorentzCone(entries.size() + 1);
        response = new double[entries.size()];
        wanted = new double[entries.size() + 1];
    }

    @Override
    void collect(List<Leaf> leaves, List<Cone> cones) {
        cones.add(cone);
        super.collect(leaves, cones);
    }

    @Override
    double ceiling() {
        double squares = 0;
        for (Leaf entry : entries) {
            squares += entry.value * entry.value;
        }
        return radius * Math.sqrt(squares);
    }

    @Override
    void center(double weight, double product) {
        double length = ceiling();
        double depth = Math.max(product / weight, LEAST_DEPTH * length);
        value = (depth + Math.hypot(depth, 2 * length)) / 2;
        cone.slack[0] = value;
        cone.multiplier[0] = weight;
        for (int k = 0; k < entries.length; k++) {
            cone.slack[k + 1] = radius * entries[k].value;
            cone.multiplier[k + 1] = -weight * cone.slack[k + 1] / value;
        }
    }

    @Override
    void weigh(double weight) {
        this.weight = weight;
        value = cone.slack[0];
        for (int k = 0; k < entries.length; k++) {
            entries[k].weight = -radius * cone.multiplier[k + 1];
        }
    }

    @Override
    void condense(double[] triangle, int offset) {
        cone.rescale();
        double[] w = cone.scalingPoint;
        double spread = 2 * w[0] * w[0] - 1;
        double stiffness = radius * radius / cone.scalingSquared();
        compliance = cone.scalingSquared() / spread;
        for (int k = 0; k < entries.length; k++) {
            Vectors.addOuter(triangle, offset, stiffness, entries[k].support, entries[k].slope);
            response[k] = 2 * radius * w[0] * w[k + 1] / spread;
        }
        combine(response, slope);
        Vectors.addOuter(triangle, offset, -spread / (2 * w[0] * w[0] * cone.scalingSquared()), support, slope);
    }

    @Override
    double respond(Aim aim, double weightStep) {
        double[] w = cone.scalingPoint;
        double[] slackStep = cone.slackStep;
        double spread = 2 * w[0] * w[0] - 1;
        cone.wanted(aim, wanted);
        double along = 0;
        for (int k = 1; k < w.length; k++) {
            slackStep[k] = (radius * entries[k - 1].value - cone.slack[k]) + radius * entries[k - 1].change;
            along += w[k] * slackStep[k];
        }
        cone.multiplierStep[0] = weight + weightStep - cone.multiplier[0];
        double unmet = wanted[0] - cone.multiplierStep[0];
        slackStep[0] = compliance * unmet + 2 * w[0] * along / spread;
        for (int k = 1; k < w.length; k++) {
            double bent = (slackStep[k] - 2 * w[k] * along / spread) / cone.scalingSquared();
            cone.multiplierStep[k] = wanted[k] + 2 * w[0] * w[k] / spread * unmet - bent;
            entries[k - 1].weightStep = -radius * cone.multiplierStep[k];
        }
        return slackStep[0];
    }
}
