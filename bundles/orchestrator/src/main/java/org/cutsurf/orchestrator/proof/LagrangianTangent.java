package org.cutsurf.orchestrator.proof;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;

/** The tangent of one agent's weighted cuts at its point, rounded so that it stays a true enclosure. */
final class LagrangianTangent {
    /** For each variable, the negated lower end of the slope. Like all ends here, it is rounded up. */
    final double[] negatedLower;

    final double[] upper;

    /** For each variable, the size of the terms that add up to its slope. */
    final double[] sizes;

    /** The negated lower end of the value. */
    double negatedValue;

    /** Whether every function gave an enclosure. */
    boolean rigorous = true;

    /** Whether the multipliers kept the rules. */
    boolean valid = true;

    /** The size of the weighted rows' terms at the point, if that was asked for. */
    double terms;

    private final double[] x;
    private final boolean measuresTerms;
    private double[] choices = {};
    private int nextChoice;

    LagrangianTangent(double[] x, boolean measuresTerms) {
        this.x = x;
        this.measuresTerms = measuresTerms;
        negatedLower = new double[x.length];
        upper = new double[x.length];
        sizes = new double[x.length];
    }

    /** Adds one requirement's cuts. Those of a cost are an average, and so need no bound on the cost's own value. */
    void addCuts(Requirement requirement, List<Multipliers.Weight> weights, boolean isCost) {
        Interval total = Interval.ZERO;
        for (int k = 0; isCost && k < weights.size(); k++) {
            total = total.plus(Interval.of(weights.get(k).multiplier()));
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
            terms += measuresTerms ? weight.multiplier() * piece.termSize(x, weight.scenario()) : 0;
            boolean moved = !Arrays.equals(weight.scenario(), cut.scenario());
            Interval factor = Interval.of(weight.multiplier());
            choices = weight.choices();
            nextChoice = 0;
            add(
                    moved ? piece.inScenario(weight.scenario(), cut.anchor()) : cut.form(),
                    isCost ? factor.dividedBy(total) : factor);
        }
    }

    /** Adds a multiple of an affine row, which may be negative only for an equality. */
    void addRow(Quadratic row, double multiplier, boolean isEquality) {
        require(row.isAffine() && (isEquality || multiplier >= 0));
        if (multiplier != 0) {
            terms += measuresTerms ? Math.abs(multiplier) * row.termSize(x, x) : 0;
            add(row, Interval.of(multiplier));
        }
    }

    private void add(ConvexForm form, Interval weight) {
        if (form instanceof Quadratic row && row.isAffine() && weight.lower() == weight.upper()) {
            addAffine(row, weight.lower());
        } else if (form instanceof Smooth smooth) {
            addSmooth(smooth, weight);
        } else if (form instanceof ConvexForm.Sum sum) {
            sum.terms().forEach(term -> add(term, weight));
        } else if (form instanceof ConvexForm.Max max) {
            double[] shares = take(max.branches().size());
            Interval total = Interval.ZERO;
            for (double share : shares) {
                require(share >= 0);
                total = total.plus(Interval.of(share));
            }
            require(total.lower() > 0);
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

    /** Most rows of a large model are affine, and need no interval objects. */
    private void addAffine(Quadratic row, double weight) {
        addValue(row.enclose(x).times(weight));
        for (int k = 0; k < row.support().length; k++) {
            int j = row.support()[k];
            double coefficient = row.coefficients()[k];
            negatedLower[j] = Interval.sumUp(negatedLower[j], Interval.productUp(-weight, coefficient));
            upper[j] = Interval.sumUp(upper[j], Interval.productUp(weight, coefficient));
            sizes[j] += Math.abs(weight * coefficient);
        }
    }

    private void addSmooth(Smooth function, Interval weight) {
        if (weight.magnitude() == 0) {
            return;
        }
        Smooth.Tangent tangent = function.tangent(x).orElseGet(() -> estimate(function));
        addValue(tangent.value().times(weight));
        int[] support = function.support();
        double[] slopeSizes = new double[support.length];
        function.slopeSizes(x, slopeSizes);
        for (int k = 0; k < support.length; k++) {
            Interval slope = tangent.gradient()[k].times(weight);
            int j = support[k];
            negatedLower[j] = Interval.sumUp(negatedLower[j], -slope.lower());
            upper[j] = Interval.sumUp(upper[j], slope.upper());
            sizes[j] += weight.magnitude() * slopeSizes[k];
        }
    }

    private Smooth.Tangent estimate(Smooth function) {
        rigorous = false;
        double[] gradient = new double[function.support().length];
        double value = function.gradient(x, gradient);
        return new Smooth.Tangent(
                Interval.of(value),
                Arrays.stream(gradient).mapToObj(Interval::of).toArray(Interval[]::new));
    }

    private void addValue(Interval value) {
        negatedValue = Interval.sumUp(negatedValue, -value.lower());
    }

    void require(boolean rule) {
        valid &= rule;
    }
}
