package org.cutsurf.modeling.region;

import java.util.Arrays;
import java.util.function.Function;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;

/**
 * A plane that is at most zero throughout a set, added up from multiples of the set's constraints. Every proof about a
 * {@link ConicRegion} rests on one.
 *
 * <p>Each term is replaced by a plane below it, which a <em>choice</em> selects: weights on the branches of a maximum,
 * a direction for a length, or a point of contact for squares. Any numbers will do, since they are first made
 * admissible, and the plane's coefficients are enclosed.
 */
final class Minorant {
    private final Interval[] slopes;
    private final Function<ConvexTerm, double[]> choices;
    private Interval constant = Interval.ZERO;

    Minorant(int dimension, Function<ConvexTerm, double[]> choices) {
        this.slopes = new Interval[dimension];
        this.choices = choices;
        Arrays.fill(slopes, Interval.ZERO);
    }

    /** Adds a multiple of a function that is at most zero in the set; a negative one counts as none. */
    void addInequality(double multiplier, ConvexSum excess) {
        addMultiple(Math.max(multiplier, 0), excess);
    }

    /** Adds a multiple of a constraint, which may be negative only for an equality. */
    void addMultiple(double multiplier, ConvexSum constraint) {
        if (multiplier != 0 && Double.isFinite(multiplier)) {
            add(Interval.of(multiplier), constraint);
        }
    }

    /** Returns the plane's slopes, rounded. */
    double[] normal() {
        return Arrays.stream(slopes).mapToDouble(Interval::midpoint).toArray();
    }

    /** Returns an upper bound on {@code direction * (y - origin)} in the part of the set that lies in a box. */
    double bound(Interval[] direction, double[] origin, Interval[] box) {
        double bound = -constant.lower();
        for (int k = 0; k < slopes.length; k++) {
            Interval step = box[k].minus(Interval.of(origin[k]));
            bound = Interval.sumUp(bound, slopes[k].times(-origin[k]).upper());
            bound = Interval.sumUp(
                    bound, direction[k].minus(slopes[k]).times(step).upper());
        }
        return bound;
    }

    private void add(Interval weight, ConvexSum function) {
        Quadratic affine = function.affine();
        constant = constant.plus(weight.times(affine.constant()));
        for (int k = 0; k < affine.support().length; k++) {
            slopes[affine.support()[k]] = slopes[affine.support()[k]].plus(weight.times(affine.coefficients()[k]));
        }
        for (ConvexTerm term : function.terms()) {
            Interval[] factors = factors(term, weight);
            for (int k = 0; k < factors.length; k++) {
                if (factors[k].magnitude() > 0) {
                    add(weight.times(factors[k]), term.operands.get(k));
                }
            }
        }
    }

    /** Returns the factor of each operand in the plane below a term, and adds that plane's constant. */
    private Interval[] factors(ConvexTerm term, Interval weight) {
        double[] choice = choices.apply(term);
        Interval[] factors = new Interval[choice.length];
        Interval total = Interval.ZERO;
        for (int k = 0; k < choice.length; k++) {
            boolean signed =
                    term.kind != ConvexTerm.Kind.MAX && term.operands.get(k).isAffine();
            factors[k] = Interval.of(Double.isFinite(choice[k]) && (signed || choice[k] > 0) ? choice[k] : 0);
            total = total.plus(term.kind == ConvexTerm.Kind.MAX ? factors[k] : factors[k].square());
        }
        Interval divisor = total;
        if (term.kind == ConvexTerm.Kind.SQUARES) {
            // u^2 >= 2 c u - c^2
            constant = constant.minus(weight.times(total));
            divisor = Interval.of(0.5);
        } else if (term.kind == ConvexTerm.Kind.LENGTH) {
            divisor = Interval.of(Math.max(1, total.sqrt().upper()));
        } else if (total.magnitude() == 0) {
            factors[0] = Interval.of(1);
            divisor = factors[0];
        }
        for (int k = 0; k < factors.length; k++) {
            factors[k] = factors[k].dividedBy(divisor);
        }
        return factors;
    }
}
