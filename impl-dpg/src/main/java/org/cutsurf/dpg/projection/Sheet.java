package org.cutsurf.dpg.projection;

import java.util.Arrays;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;

/**
 * A cut with one branch chosen at each of its maxima: a sum of smooth terms and norms that nowhere exceeds the cut. A
 * cut without a maximum has just one sheet.
 */
final class Sheet extends Row {
    /** The curvature of a norm grows without limit at its apex. Nearer than this, relatively, it is held constant. */
    private static final double APEX = 1e-9;

    private final ConvexForm[] terms;
    private final double[] gradient;
    private final double[] direction;
    private int count;
    private double margin;
    private boolean cost;

    /**
     * Creates one without terms.
     *
     * @param coordinates all those of (x, u)
     * @param capacity the most terms that it will hold
     */
    Sheet(int[] coordinates, int capacity) {
        super(coordinates, new double[coordinates.length], false);
        terms = new ConvexForm[capacity];
        gradient = new double[coordinates.length - 1];
        direction = new double[coordinates.length - 1];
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
            terms[count++] = form;
        }
    }

    /** Tells whether another sheet is made of the very same terms. */
    boolean repeats(Sheet other) {
        boolean same = count == other.count && cost == other.cost && margin == other.margin;
        for (int k = 0; same && k < count; k++) {
            same = terms[k] == other.terms[k];
        }
        return same;
    }

    @Override
    boolean moveTo(double[] point, double[] x) {
        Arrays.fill(slope, 0);
        double sum = margin;
        for (int k = 0; k < count; k++) {
            sum += terms[k] instanceof ConvexForm.Norm norm
                    ? addGradient(norm, x, slope)
                    : addGradient((Smooth) terms[k], 1, x, slope);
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
        for (int k = 0; k < count; k++) {
            if (terms[k] instanceof ConvexForm.Norm norm) {
                addCurvature(norm, x, triangle);
                curved = true;
            } else if (terms[k] instanceof Smooth smooth && !smooth.isAffine()) {
                smooth.addHessian(x, multiplier, triangle, 0);
                curved = true;
            }
        }
        return curved;
    }

    private double addGradient(Smooth term, double weight, double[] x, double[] sum) {
        double termValue = term.gradient(x, gradient);
        int[] variables = term.support();
        for (int k = 0; k < variables.length; k++) {
            sum[variables[k]] += weight * gradient[k];
        }
        return termValue;
    }

    private double addGradient(ConvexForm.Norm norm, double[] x, double[] sum) {
        double length = Forms.value(norm, x);
        for (int k = 0; length > 0 && k < norm.components().size(); k++) {
            Smooth component = norm.components().get(k);
            addGradient(component, component.value(x) / length, x, sum);
        }
        return length;
    }

    /** The Hessian of |Ax + b| is (A'A - gg') / |Ax + b|, where g is its gradient. */
    private void addCurvature(ConvexForm.Norm norm, double[] x, double[] triangle) {
        Arrays.fill(direction, 0);
        double length = addGradient(norm, x, direction);
        if (length == 0) {
            return;
        }
        double weight = multiplier / Math.max(length, APEX * size(0));
        for (int k = 0; k < norm.components().size(); k++) {
            Smooth component = norm.components().get(k);
            component.gradient(x, gradient);
            addSquare(component.support(), gradient, weight, triangle);
        }
        addSquare(support, direction, -weight, triangle);
    }

    private static void addSquare(int[] variables, double[] vector, double weight, double[] triangle) {
        int length = Math.min(variables.length, vector.length);
        for (int i = 0; i < length; i++) {
            int row = variables[i] * (variables[i] + 1) / 2;
            for (int j = 0; j <= i; j++) {
                triangle[row + variables[j]] += weight * vector[i] * vector[j];
            }
        }
    }
}
