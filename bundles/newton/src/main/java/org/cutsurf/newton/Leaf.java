package org.cutsurf.newton;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.Smooth;

/** A smooth function. The agent evaluates all its leaves in one sweep, without walking the trees. */
final class Leaf extends Node {
    final Smooth function;
    final boolean affine;

    /** Its multiplier in the Lagrangian. */
    double weight;

    double weightStep;

    /** Its gradient times the step in x. */
    double change;

    private boolean hasSlope;

    Leaf(Smooth function) {
        super(function.support());
        this.function = function;
        this.affine = function.isAffine();
    }

    void evaluate(double[] x) {
        value = affine && hasSlope ? function.value(x) : function.gradient(x, slope);
        hasSlope = true;
    }

    void follow(double[] step) {
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            sum += slope[k] * step[support[k]];
        }
        change = sum;
    }

    /** Returns how much the tangent can change when each variable moves as far as given. */
    double swing(double[] reach) {
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            sum += Math.abs(slope[k]) * reach[support[k]];
        }
        return sum;
    }

    @Override
    void collect(List<Leaf> leaves, List<Cone> cones) {
        leaves.add(this);
    }

    @Override
    double ceiling() {
        return value;
    }

    @Override
    void center(double weight, double product) {
        this.weight = weight;
    }

    @Override
    void weigh(double weight) {
        this.weight = weight;
    }

    @Override
    void condense(double[] triangle, int offset) {}

    @Override
    double predict(Aim aim) {
        return change;
    }

    @Override
    void distribute(double weightStep) {
        this.weightStep = weightStep;
    }

    @Override
    void advance(double primalLength, double dualLength) {}

    @Override
    void listChoices(DoubleStream.Builder choices) {}
}
