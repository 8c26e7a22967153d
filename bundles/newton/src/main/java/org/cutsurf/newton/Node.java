package org.cutsurf.newton;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.ConvexForm;

/**
 * A convex term in a Newton step.
 *
 * <p>A kink or a set is the least value of a small programme in private variables. A node holds those, with their
 * multipliers, and eliminates them. Its parent, which weights it by a multiplier, then sees only a linear response:
 *
 * <pre>change in value = slope * (change in x) - compliance * (change in weight) + constant</pre>
 *
 * The private variables never leave the agent, and the summed system stays as small as x.
 *
 * <p>Near a solution a rounding error in a residual is multiplied by a huge stiffness. That is harmless only if it is the
 * same error in every pass of a step, so residuals are formed first and small changes are added to them last.
 */
abstract class Node {
    /** The variables that the term depends on, in ascending order. */
    final int[] support;

    /** Over the support; set by {@link #condense}. */
    final double[] slope;

    double compliance;

    /** The private programme's objective as it stands; set by {@link #center} and {@link #weigh}. */
    double value;

    Node(int[] support) {
        this.support = support;
        this.slope = new double[support.length];
    }

    /** Returns the size of the tangent's terms at x. */
    final double size(double[] x) {
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(slope[k] * x[support[k]]);
        }
        return size;
    }

    /** Lists the smooth functions and the cones below this node. */
    abstract void collect(List<Leaf> leaves, List<Cone> cones);

    /** Returns an upper estimate of the term's true value, from its leaves' values. */
    abstract double ceiling();

    /** Places the private variables near the central path, where each product of slack and multiplier is as given. */
    abstract void center(double weight, double product);

    /** Takes the parent's multiplier and the leaves' new values, and weights the children in turn. */
    abstract void weigh(double weight);

    /** Sets the slope and the compliance, and adds the curvature that the elimination leaves to a packed triangle. */
    abstract void condense(double[] triangle, int offset);

    /** Returns the change in value that follows from the leaves' changes, if the weight stays. */
    abstract double predict(Aim aim);

    /** Completes the step of the private variables, after {@link #predict}, now that the weight's change is known. */
    abstract void distribute(double weightStep);

    /** Moves the private variables that no cone holds. */
    abstract void advance(double primalLength, double dualLength);

    /** Lists the choices at the kinks, in the order of {@link ConvexForm}. */
    abstract void listChoices(DoubleStream.Builder choices);
}
