package org.cutsurf.dpg.projection;

import org.cutsurf.api.problem.ConvexForm;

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

    /** Tells whether a form holds a maximum. */
    static boolean branches(ConvexForm form) {
        return form instanceof ConvexForm.Max
                || (form instanceof ConvexForm.Sum sum && sum.terms().stream().anyMatch(Forms::branches));
    }

    /** Returns the most terms that one {@link Sheet} of a form can have. */
    static int terms(ConvexForm form) {
        if (form instanceof ConvexForm.Sum sum) {
            return sum.terms().stream().mapToInt(Forms::terms).sum();
        }
        if (form instanceof ConvexForm.Max max) {
            return max.branches().stream().mapToInt(Forms::terms).max().orElse(0);
        }
        return 1;
    }
}
