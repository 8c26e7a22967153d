package org.cutsurf.dpg.projection;

import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;

/** Walks convex forms by index, since an iterator might be allocated in every round. */
public final class Forms {
    private Forms() {}

    /** Returns {@link ConvexForm#value}. */
    public static double value(ConvexForm form, double[] x) {
        double total = 0;
        if (form instanceof ConvexForm.Sum sum) {
            for (int k = 0; k < sum.terms().size(); k++) {
                total += value(sum.terms().get(k), x);
            }
            return total;
        }
        if (form instanceof ConvexForm.Norm norm) {
            for (int k = 0; k < norm.components().size(); k++) {
                double component = norm.components().get(k).value(x);
                total += component * component;
            }
            return Math.sqrt(total);
        }
        if (form instanceof ConvexForm.Max max) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < max.branches().size(); k++) {
                greatest = Math.max(greatest, value(max.branches().get(k), x));
            }
            return greatest;
        }
        return form.value(x);
    }

    /** Returns the branch that is greatest at x, or one that is undefined there. */
    static ConvexForm greatestBranch(ConvexForm.Max max, double[] x) {
        int best = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < max.branches().size(); k++) {
            double value = value(max.branches().get(k), x);
            if (value > greatest || Double.isNaN(value)) {
                greatest = value;
                best = k;
            }
        }
        return max.branches().get(best);
    }

    /** Tells whether a form holds a maximum or a norm. */
    static boolean hasKinks(ConvexForm form) {
        return form instanceof ConvexForm.Sum sum
                ? sum.terms().stream().anyMatch(Forms::hasKinks)
                : !(form instanceof Smooth);
    }

    /** Returns the most smooth functions that one {@link Sheet} of a form can be made of. */
    static int leaves(ConvexForm form) {
        if (form instanceof ConvexForm.Sum sum) {
            return sum.terms().stream().mapToInt(Forms::leaves).sum();
        }
        if (form instanceof ConvexForm.Max max) {
            return max.branches().stream().mapToInt(Forms::leaves).max().orElse(0);
        }
        return form instanceof ConvexForm.Norm norm
                ? Math.max(1, norm.components().size())
                : 1;
    }
}
