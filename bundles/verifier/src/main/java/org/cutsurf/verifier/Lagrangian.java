package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;

/**
 * The tangent of a certificate's weighted sum. The sum is convex, and at most the total cost (or without costs, zero) at
 * every feasible decision, so the tangent's least value within the variables' bounds is a lower bound.
 */
final class Lagrangian {
    private final Claim claim;
    private final Ledger ledger;
    private final boolean withCosts;
    private final double[] point;
    private final ExactSum value = new ExactSum();
    private final ExactSum[] gradient;

    /** By agent, the sum of the multipliers of its cost. */
    private final Map<String, Interval> costWeights = new HashMap<>();

    Lagrangian(Claim claim, Ledger ledger, boolean withCosts) {
        this.claim = claim;
        this.ledger = ledger;
        this.withCosts = withCosts;
        point = unboxed(Claim.certificate(claim.parts().get(0)).point());
        claim.requireWithinBounds(point, "the certificate's point");
        gradient = new ExactSum[point.length];
        Arrays.setAll(gradient, j -> new ExactSum());
    }

    /** Encloses the tangent's least value. May be called once. */
    Interval least() {
        checkConvexity();
        int cuts = 0;
        for (int node = 0; node < claim.parts().size(); node++) {
            Certificate certificate = Claim.certificate(claim.parts().get(node));
            require(
                    Arrays.equals(unboxed(certificate.point()), point),
                    "the nodes' certificates differ in their point");
            certificate.cuts().forEach(this::weigh);
            for (Certificate.WeightedCut cut : certificate.cuts()) {
                add(claim.owner(cut.agent(), node), cut);
            }
            for (Certificate.WeightedEquality equality : certificate.equalities()) {
                add(claim.owner(equality.agent(), node), equality);
            }
            cuts += certificate.cuts().size();
        }
        for (Claim.Member member : claim.members()) {
            String name = member.agent().name();
            boolean wanted = withCosts && member.agent().cost().isPresent();
            require(
                    !wanted || costWeights.getOrDefault(name, Interval.ZERO).lower() > 0,
                    "the certificate leaves out the cost of " + name);
        }
        ledger.confirm("each scenario of the certificate lies in its set, and no multiplier is negative (" + cuts
                + (cuts == 1 ? " cut)" : " cuts)"));
        for (int j = 0; j < point.length; j++) {
            Interval slope = gradient[j].enclosure();
            Interval range = range(claim.variables().get(j));
            Interval toLower = Interval.of(range.lower()).minus(Interval.of(point[j]));
            Interval toUpper = Interval.of(range.upper()).minus(Interval.of(point[j]));
            value.add(slope.times(toLower).min(slope.times(toUpper)));
        }
        return value.enclosure();
    }

    private void checkConvexity() {
        Convexity least = Convexity.PROVEN;
        for (Agent owner : claim.owners()) {
            for (RobustFunction function : Stream.concat(owner.cost().stream(), owner.constraints().stream())
                    .toList()) {
                if (function.convexity() == Convexity.UNKNOWN) {
                    throw new MalformedClaimException(
                            Claim.describe(owner, function.text()) + " is not known to be convex");
                }
                if (function.convexity() == Convexity.DECLARED) {
                    ledger.assume(Claim.describe(owner, function.text()) + " is convex, as declared");
                }
                least = least.and(function.convexity());
            }
        }
        require(
                claim.result().convexity().compareTo(least) >= 0,
                "the result says that convexity is proven, but it is only declared");
    }

    private void weigh(Certificate.WeightedCut cut) {
        require(
                cut.multiplier() >= 0 && Double.isFinite(cut.multiplier()),
                "a multiplier must be zero or more, but one is " + cut.multiplier());
        if (cut.constraint() == Certificate.COST) {
            require(withCosts, "a cost has no place in a proof of infeasibility");
            costWeights.merge(cut.agent(), Interval.of(cut.multiplier()), Interval::plus);
        }
    }

    private void add(Agent owner, Certificate.WeightedCut cut) {
        boolean isCost = cut.constraint() == Certificate.COST;
        RobustFunction function = isCost
                ? element(owner.cost().stream().toList(), 0, "a cost")
                : element(owner.constraints(), cut.constraint(), "a constraint");
        String name = Claim.describe(owner, function.text());
        double[] scenario = unboxed(cut.scenario());
        if (!Arrays.stream(scenario).allMatch(Double::isFinite)
                || !function.uncertainty().contains(scenario)) {
            throw new MalformedClaimException("the scenario " + cut.scenario() + " lies outside the set of " + name);
        }
        if (function.uncertainty().factors().stream()
                .anyMatch(set -> set instanceof UncertaintySet.Polytope polytope && polytope.flat())) {
            ledger.assume("scenarios within rounding of the flat polytope in "
                    + function.uncertainty().names() + " belong to it");
        }
        UncertainFunction piece = element(function.function().pieces(), cut.piece(), "a piece of " + name);
        double[] anchor = unboxed(cut.anchor());
        if (piece.needsAnchor()) {
            claim.requireWithinBounds(anchor, "an anchor of " + name);
        }
        Interval weight = Interval.of(cut.multiplier());
        weight = isCost ? weight.dividedBy(costWeights.getOrDefault(cut.agent(), Interval.ZERO)) : weight;
        FrozenCut frozen = new FrozenCut(piece.inScenario(scenario, anchor), unboxed(cut.choices()), point, name);
        require(
                !(frozen.value().lower()
                        > function.function()
                                .atDecision(point)
                                .enclose(scenario, scenario)
                                .upper()),
                "a cut exceeds " + name + ", which it stands for");
        for (FrozenCut.Term term : frozen.terms()) {
            add(term.support(), term.tangent(), weight.times(term.share()));
        }
    }

    private void add(Agent owner, Certificate.WeightedEquality weighted) {
        Equality equality = element(owner.equalities(), weighted.equality(), "an equality");
        require(Double.isFinite(weighted.multiplier()), "an equality's multiplier is " + weighted.multiplier());
        ExactSum residual = new ExactSum();
        residual.add(Interval.of(-equality.target()));
        Interval[] slopes = new Interval[equality.support().length];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = Interval.of(equality.coefficients()[k]);
            residual.add(slopes[k].times(point[equality.support()[k]]));
        }
        add(equality.support(), new Smooth.Tangent(residual.enclosure(), slopes), Interval.of(weighted.multiplier()));
    }

    private void add(int[] support, Smooth.Tangent tangent, Interval weight) {
        value.add(tangent.value().times(weight));
        for (int k = 0; k < support.length; k++) {
            gradient[support[k]].add(tangent.gradient()[k].times(weight));
        }
    }

    /** Returns a variable's bounds, with the result's working bound on a side that has none. */
    private Interval range(Variable variable) {
        Interval own = new Interval(variable.lower(), variable.upper());
        Interval working = claim.result().workingBound().get(variable.name());
        if (working == null || own.isFinite()) {
            return own;
        }
        Interval range = new Interval(
                Double.isFinite(own.lower()) ? own.lower() : working.lower(),
                Double.isFinite(own.upper()) ? own.upper() : working.upper());
        require(range.lower() < range.upper(), "the working bound of '" + variable.name() + "' is empty");
        ledger.assume(variable.name() + " lies in [" + range.lower() + ", " + range.upper()
                + "], a working bound that the problem does not give");
        return range;
    }

    private static <T> T element(List<T> list, int index, String what) {
        require(index >= 0 && index < list.size(), "the certificate names " + what + " that the problem lacks");
        return list.get(index);
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
