package org.cutsurf.dpg.projection;

import java.util.Arrays;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Smooth;

/**
 * A cut with a choice made at each kink: a smooth function that nowhere exceeds the cut. A smooth cut is its own sheet.
 *
 * <p>At a maximum the choice is a branch. A norm is smooth, and stays as it is, until the trial point comes near its
 * apex. From then on the sheet holds one direction s, and s'(Ax + b) stands for |Ax + b|.
 */
final class Sheet extends Row {
    /** A norm this small beside its terms is near its apex, where its curvature grows without limit. */
    private static final double APEX = 1e-4;

    private final ConvexForm[] terms;
    private final boolean[] held;
    private final double[] directions;
    private final double[] gradient;
    private final double[] normSlope;
    private int count;
    private double margin;
    private boolean cost;

    /**
     * Creates one without terms.
     *
     * @param coordinates all those of (x, u)
     * @param capacity the most {@link Forms#leaves} that it will hold
     */
    Sheet(int[] coordinates, int capacity) {
        super(coordinates, new double[coordinates.length], false);
        terms = new ConvexForm[capacity];
        held = new boolean[capacity];
        directions = new double[capacity];
        gradient = new double[coordinates.length - 1];
        normSlope = new double[coordinates.length - 1];
    }

    /** Becomes the sheet that meets a cut at x. */
    void choose(Surface surface, double[] x) {
        count = 0;
        margin = surface.margin();
        cost = surface.cost();
        collect(surface.form(), x);
    }

    private void collect(ConvexForm form, double[] x) {
        if (form instanceof ConvexForm.Sum sum) {
            for (int k = 0; k < sum.terms().size(); k++) {
                collect(sum.terms().get(k), x);
            }
        } else if (form instanceof ConvexForm.Max max) {
            collect(Forms.greatestBranch(max, x), x);
        } else {
            held[count] = false;
            terms[count++] = form;
        }
    }

    /** Tells whether another sheet is known to be the same function. */
    @SuppressWarnings("ReferenceEquality") // Equal forms would be compared leaf by leaf, in every round.
    boolean repeats(Sheet other) {
        boolean same = count == other.count && cost == other.cost && margin == other.margin;
        for (int k = 0; same && k < count; k++) {
            same = terms[k] == other.terms[k] && !held[k] && !other.held[k];
        }
        return same;
    }

    @Override
    boolean moveTo(double[] point, double[] x) {
        Arrays.fill(slope, 0);
        double sum = margin;
        int offset = 0;
        for (int k = 0; k < count; k++) {
            if (terms[k] instanceof ConvexForm.Norm norm) {
                held[k] = held[k] || aimNearApex(norm, x, offset);
                sum += addGradient(norm, offset, x, slope);
                offset += norm.components().size();
            } else {
                sum += addGradient((Smooth) terms[k], 1, x, slope);
            }
        }
        if (cost) {
            slope[x.length] = -1;
            sum -= point[x.length];
        }
        value = sum;
        return measure(point, margin);
    }

    /** Adds the Hessian times the multiplier to a packed lower triangle, and tells whether there was any. */
    boolean addCurvature(double[] x, double[] triangle) {
        boolean curved = false;
        int offset = 0;
        for (int k = 0; k < count; k++) {
            if (terms[k] instanceof ConvexForm.Norm norm) {
                if (!held[k]) {
                    addCurvature(norm, offset, x, triangle);
                    curved = true;
                }
                offset += norm.components().size();
            } else if (terms[k] instanceof Smooth smooth && !smooth.isAffine()) {
                smooth.addHessian(x, multiplier, triangle, 0);
                curved = true;
            }
        }
        return curved;
    }

    /** Points a norm's direction along its vector at x, and tells whether that vector is short. */
    private boolean aimNearApex(ConvexForm.Norm norm, double[] x, int offset) {
        double length = Forms.value(norm, x);
        double size = 0;
        for (int k = 0; k < norm.components().size(); k++) {
            Smooth component = norm.components().get(k);
            double entry = component.gradient(x, gradient);
            directions[offset + k] = length > 0 ? entry / length : 0;
            size += Problem.size(component.support(), gradient, x);
        }
        return length <= APEX * size;
    }

    private double addGradient(Smooth term, double weight, double[] x, double[] sum) {
        double termValue = term.gradient(x, gradient);
        int[] variables = term.support();
        for (int k = 0; k < variables.length; k++) {
            sum[variables[k]] += weight * gradient[k];
        }
        return weight * termValue;
    }

    private double addGradient(ConvexForm.Norm norm, int offset, double[] x, double[] sum) {
        double length = 0;
        for (int k = 0; k < norm.components().size(); k++) {
            length += addGradient(norm.components().get(k), directions[offset + k], x, sum);
        }
        return length;
    }

    /** The Hessian of |Ax + b| is (A'A - gg') / |Ax + b|, where g is its gradient. */
    private void addCurvature(ConvexForm.Norm norm, int offset, double[] x, double[] triangle) {
        Arrays.fill(normSlope, 0);
        double weight = multiplier / addGradient(norm, offset, x, normSlope);
        for (int k = 0; k < norm.components().size(); k++) {
            Smooth component = norm.components().get(k);
            component.gradient(x, gradient);
            addSquare(component.support(), component.support().length, gradient, weight, triangle);
        }
        addSquare(support, x.length, normSlope, -weight, triangle);
    }

    private static void addSquare(int[] variables, int length, double[] vector, double weight, double[] triangle) {
        for (int i = 0; i < length; i++) {
            int row = variables[i] * (variables[i] + 1) / 2;
            for (int j = 0; j <= i; j++) {
                triangle[row + variables[j]] += weight * vector[i] * vector[j];
            }
        }
    }
}
