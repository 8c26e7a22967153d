package org.cutsurf.api.problem;

import java.util.List;

/**
 * A convex function of x with its kinks laid open: sums, maxima and norms of smooth functions.
 *
 * <p>Each kink is a maximum over a choice: weights on the branches of a {@link Max}, or a vector of length at most 1
 * for a {@link Norm}. Fixing the choices leaves a smooth function that nowhere exceeds the form, which is how a
 * certificate passes a kink. Choices are listed depth first: a node's own, then those of its children in order.
 */
public sealed interface ConvexForm permits Smooth, ConvexForm.Sum, ConvexForm.Max, ConvexForm.Norm {
    /** Returns the value at x. */
    double value(double[] x);

    /**
     * A sum of convex terms.
     *
     * @param terms at least one
     */
    record Sum(List<ConvexForm> terms) implements ConvexForm {
        @Override
        public double value(double[] x) {
            double sum = 0;
            for (ConvexForm term : terms) {
                sum += term.value(x);
            }
            return sum;
        }
    }

    /**
     * The greatest of convex branches.
     *
     * @param branches at least one
     */
    record Max(List<ConvexForm> branches) implements ConvexForm {
        @Override
        public double value(double[] x) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (ConvexForm branch : branches) {
                greatest = Math.max(greatest, branch.value(x));
            }
            return greatest;
        }
    }

    /**
     * The Euclidean length of a vector.
     *
     * @param components each affine
     */
    record Norm(List<Smooth> components) implements ConvexForm {
        @Override
        public double value(double[] x) {
            double squares = 0;
            for (Smooth component : components) {
                double value = component.value(x);
                squares += value * value;
            }
            return Math.sqrt(squares);
        }
    }
}
