package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The greatest value of (y - centre) * a(x) over a set, for an affine a: the robust counterpart of an uncertain term, or
 * a norm. The children are the entries of a, and their weights, divided by this node's, are the worst y less the centre.
 */
abstract class SetNode extends Composite {
    final Leaf[] entries;
    private final UncertaintySet set;
    private final boolean isKink;
    private final double[] combination;

    /** The parent's multiplier. */
    double weight;

    private Aim aim = Aim.PREDICTOR;

    SetNode(List<Leaf> entries, UncertaintySet set, boolean isKink) {
        super(entries);
        this.entries = entries.toArray(new Leaf[0]);
        this.set = set;
        this.isKink = isKink;
        this.combination = new double[support.length];
    }

    /** Finds the steps of the private variables and of the entries' weights, and returns the change in value. */
    abstract double respond(Aim aim, double weightStep);

    @Override
    final double predict(Aim aim) {
        this.aim = aim;
        return respond(aim, 0);
    }

    @Override
    final void distribute(double weightStep) {
        respond(aim, weightStep);
    }

    /** Writes a linear combination of the entries' slopes. */
    final void combine(double[] factors, double[] target) {
        Arrays.fill(target, 0);
        for (int k = 0; k < entries.length; k++) {
            addSlope(target, factors[k], k);
        }
    }

    /** Adds a multiple of the outer product of such a combination. */
    final void addOuter(double[] triangle, int offset, double multiple, double[] factors) {
        combine(factors, combination);
        Vectors.addOuter(triangle, offset, multiple, support, combination);
    }

    /** Returns the member of the set that the multipliers point to. */
    final double[] worstPoint() {
        double[] point = set.center().clone();
        for (int k = 0; k < point.length; k++) {
            point[k] += entries[k].weight / weight;
        }
        return set.pullInside(point);
    }

    @Override
    final void listChoices(DoubleStream.Builder choices) {
        if (isKink) {
            for (double coordinate : worstPoint()) {
                choices.add(coordinate);
            }
        }
    }
}
