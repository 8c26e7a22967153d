package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertaintySet;

/** A convex form with a valid choice made at each kink: a weighted sum of smooth functions that nowhere exceeds it. */
final class FrozenCut {
    private final double[] choices;
    private final double[] point;
    private final String name;
    private final List<Term> terms = new ArrayList<>();
    private int used;

    /** One smooth function's tangent at the point, with its share of the cut. */
    record Term(Smooth function, Smooth.Tangent tangent, Interval share) {}

    FrozenCut(ConvexForm form, double[] choices, double[] point, String name) {
        this.choices = choices;
        this.point = point;
        this.name = name;
        freeze(form, Interval.of(1));
        require(used == choices.length, "a cut of " + name + " has more choices than kinks");
    }

    List<Term> terms() {
        return terms;
    }

    /** Encloses the value at the point. */
    Interval value() {
        return terms.stream()
                .map(term -> term.tangent().value().times(term.share()))
                .reduce(Interval.ZERO, Interval::plus);
    }

    private void freeze(ConvexForm form, Interval share) {
        if (form instanceof ConvexForm.Sum sum) {
            sum.terms().forEach(term -> freeze(term, share));
        } else if (form instanceof ConvexForm.Max max) {
            double[] weights = take(max.branches().size());
            Interval total = Arrays.stream(weights).mapToObj(Interval::of).reduce(Interval.ZERO, Interval::plus);
            require(
                    Arrays.stream(weights).allMatch(weight -> weight >= 0) && total.lower() > 0 && total.isFinite(),
                    "a cut of " + name + " weighs the branches of a maximum by " + Arrays.toString(weights));
            for (int k = 0; k < weights.length; k++) {
                freeze(
                        max.branches().get(k),
                        share.times(Interval.of(weights[k]).dividedBy(total)));
            }
        } else if (form instanceof ConvexForm.Norm norm) {
            double[] direction = take(norm.components().size());
            require(
                    new UncertaintySet.Ball(new double[direction.length], 1).contains(direction),
                    "a cut of " + name + " takes a norm along a vector longer than 1");
            for (int k = 0; k < direction.length; k++) {
                require(
                        norm.components().get(k).isAffine(),
                        "a norm in " + name + " has a component that is not affine");
                freeze(norm.components().get(k), share.times(direction[k]));
            }
        } else if (form instanceof Smooth smooth) {
            Smooth.Tangent tangent = smooth.tangent(point)
                    .orElseThrow(() -> new MalformedClaimException(name + " offers no enclosure of its tangent"));
            terms.add(new Term(smooth, tangent, share));
        }
    }

    private double[] take(int count) {
        require(used + count <= choices.length, "a cut of " + name + " has fewer choices than kinks");
        used += count;
        return Arrays.copyOfRange(choices, used - count, used);
    }
}
