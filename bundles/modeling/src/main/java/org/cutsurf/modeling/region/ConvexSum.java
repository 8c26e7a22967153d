package org.cutsurf.modeling.region;

import java.util.List;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;

/**
 * A convex function of a set's coordinates: an affine function plus some curved or kinked terms.
 *
 * @param affine has no products
 */
public record ConvexSum(Quadratic affine, List<ConvexTerm> terms) {
    static ConvexSum of(Quadratic affine) {
        return new ConvexSum(affine, List.of());
    }

    boolean isAffine() {
        return terms.isEmpty();
    }

    /** Tells whether its form alone shows that the function is never negative. */
    boolean isNonnegative() {
        return affine.support().length == 0
                && affine.constant() >= 0
                && terms.stream().allMatch(ConvexTerm::isNonnegative);
    }

    ConvexSum plus(ConvexSum other) {
        return new ConvexSum(
                new AffineSum().plus(1, affine).plus(1, other.affine).row(),
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    double value(double[] y) {
        double value = affine.value(y);
        for (ConvexTerm term : terms) {
            value += term.value(y);
        }
        return value;
    }

    Interval enclose(Interval[] box) {
        Interval value = Interval.of(affine.constant());
        for (int k = 0; k < affine.support().length; k++) {
            value = value.plus(box[affine.support()[k]].times(affine.coefficients()[k]));
        }
        for (ConvexTerm term : terms) {
            value = value.plus(term.enclose(box));
        }
        return value;
    }

    /** Shrinks a box around those of its points at which the function is at most a limit. */
    void narrow(Interval[] box, double limit) {
        int[] support = affine.support();
        double[] least = new double[support.length + terms.size()];
        double room = Interval.sumUp(limit, -affine.constant());
        int unbounded = 0;
        for (int k = 0; k < least.length; k++) {
            least[k] = k < support.length
                    ? box[support[k]].times(affine.coefficients()[k]).lower()
                    : terms.get(k - support.length).enclose(box).lower();
            unbounded += Double.isFinite(least[k]) ? 0 : 1;
            room = Double.isFinite(least[k]) ? Interval.sumUp(room, -least[k]) : room;
        }
        for (int k = 0; k < least.length && Double.isFinite(room); k++) {
            if (unbounded > (Double.isFinite(least[k]) ? 0 : 1)) {
                continue;
            }
            double most = Double.isFinite(least[k]) ? Interval.sumUp(room, least[k]) : room;
            if (k < support.length) {
                Interval allowed = new Interval(Double.NEGATIVE_INFINITY, most);
                box[support[k]] = box[support[k]].intersect(allowed.dividedBy(Interval.of(affine.coefficients()[k])));
            } else {
                terms.get(k - support.length).narrow(box, most);
            }
        }
    }
}
