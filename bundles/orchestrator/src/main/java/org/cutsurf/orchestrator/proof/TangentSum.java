package org.cutsurf.orchestrator.proof;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;

/** Adds weighted tangents of cuts to a partial sum, rounding so that the sum stays a true enclosure. */
final class TangentSum {
    /** The negated lower end of the value: like all ends here, it is rounded up. */
    static final int NEGATED_VALUE = 0;

    static final int VALUE_SIZE = 1;

    /** How many functions gave no enclosure, and how many multipliers broke the rules. */
    static final int ESTIMATED = 2;

    static final int INVALID = 3;

    /** Three entries for each variable follow: the gradient's negated lower end, its upper end and its terms' size. */
    static final int GRADIENT = 4;

    static final int PER_VARIABLE = 3;

    private final double[] x;
    private final double[] sum;
    private double[] choices = {};
    private int nextChoice;

    TangentSum(double[] x, double[] sum) {
        this.x = x;
        this.sum = sum;
    }

    /** Adds one requirement's cuts. Those of a cost are an average, and so need no bound on the cost's own value. */
    void addCuts(Requirement requirement, List<Multipliers.Weight> weights, boolean isCost) {
        Interval total = Interval.ZERO;
        for (Multipliers.Weight weight : weights) {
            total = total.plus(Interval.of(weight.multiplier()));
        }
        require(!isCost || total.lower() > 0);
        for (Multipliers.Weight weight : weights) {
            if (weight.multiplier() == 0) {
                continue;
            }
            Cut cut = weight.cut();
            UncertainFunction piece = requirement.pieces().get(cut.piece());
            require(weight.multiplier() > 0 && piece.equals(cut.function()));
            require(requirement.source().uncertainty().contains(weight.scenario()));
            boolean moved = !Arrays.equals(weight.scenario(), cut.scenario());
            Interval factor = Interval.of(weight.multiplier());
            choices = weight.choices();
            nextChoice = 0;
            add(
                    moved ? piece.inScenario(weight.scenario(), cut.anchor()) : cut.form(),
                    isCost ? factor.dividedBy(total) : factor);
        }
    }

    void addEquality(Equality equality, double multiplier) {
        Interval residual = Interval.of(-equality.target());
        Interval[] gradient = new Interval[equality.support().length];
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = Interval.of(equality.coefficients()[k]);
            residual = residual.plus(gradient[k].times(x[equality.support()[k]]));
        }
        add(equality.support(), new Smooth.Tangent(residual, gradient), Interval.of(multiplier));
    }

    private void add(ConvexForm form, Interval weight) {
        if (form instanceof Smooth smooth) {
            add(smooth.support(), smooth.tangent(x).orElseGet(() -> estimate(smooth)), weight);
        } else if (form instanceof ConvexForm.Sum terms) {
            terms.terms().forEach(term -> add(term, weight));
        } else if (form instanceof ConvexForm.Max max) {
            double[] shares = take(max.branches().size());
            Interval total = Interval.ZERO;
            for (double share : shares) {
                require(share >= 0);
                total = total.plus(Interval.of(share));
            }
            for (int k = 0; k < shares.length; k++) {
                add(max.branches().get(k), weight.times(Interval.of(shares[k]).dividedBy(total)));
            }
        } else if (form instanceof ConvexForm.Norm norm) {
            double[] direction = take(norm.components().size());
            require(new UncertaintySet.Ball(new double[direction.length], 1).contains(direction));
            for (int k = 0; k < direction.length; k++) {
                add(norm.components().get(k), weight.times(direction[k]));
            }
        }
    }

    private double[] take(int count) {
        require(nextChoice + count <= choices.length);
        double[] taken = nextChoice + count <= choices.length
                ? Arrays.copyOfRange(choices, nextChoice, nextChoice + count)
                : new double[count];
        nextChoice += count;
        return taken;
    }

    private Smooth.Tangent estimate(Smooth function) {
        sum[ESTIMATED]++;
        double[] gradient = new double[function.support().length];
        double value = function.gradient(x, gradient);
        return new Smooth.Tangent(
                Interval.of(value),
                Arrays.stream(gradient).mapToObj(Interval::of).toArray(Interval[]::new));
    }

    private void add(int[] support, Smooth.Tangent tangent, Interval weight) {
        Interval value = tangent.value().times(weight);
        sum[NEGATED_VALUE] = Interval.sumUp(sum[NEGATED_VALUE], -value.lower());
        sum[VALUE_SIZE] += value.magnitude();
        for (int k = 0; k < support.length; k++) {
            Interval slope = tangent.gradient()[k].times(weight);
            int at = GRADIENT + PER_VARIABLE * support[k];
            sum[at] = Interval.sumUp(sum[at], -slope.lower());
            sum[at + 1] = Interval.sumUp(sum[at + 1], slope.upper());
            sum[at + 2] += slope.magnitude();
        }
    }

    private void require(boolean rule) {
        sum[INVALID] += rule ? 0 : 1;
    }
}
