package org.cutsurf.verifier;

import static org.cutsurf.verifier.Decision.unboxed;
import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The tangent of a certificate's weighted sum. The sum is convex, and at most the total cost (or without costs, zero) at
 * every feasible decision, so the tangent's least value within the variables' bounds is a lower bound.
 */
final class Lagrangian {
    private final Claim claim;
    private final Ledger ledger;
    private final boolean withCosts;
    private final Decision point;
    private final TightSum value = new TightSum();
    private final Slopes shared;

    /** By agent, the slopes in its private variables. */
    private final Map<String, Slopes> own = new HashMap<>();

    private final Set<String> weighted = new HashSet<>();

    /** By agent, the sum of the multipliers of its cost. */
    private final Map<String, Interval> costWeights = new HashMap<>();

    Lagrangian(Claim claim, Ledger ledger, boolean withCosts) {
        this.claim = claim;
        this.ledger = ledger;
        this.withCosts = withCosts;
        point = Decision.certified(claim);
        shared = new Slopes(claim.variables(), claim.result().workingBound());
    }

    /** Encloses the tangent's least value. May be called once. */
    Interval least() {
        checkConvexity();
        int cuts = 0;
        for (int node = 0; node < claim.parts().size(); node++) {
            Certificate certificate = Claim.certificate(claim.parts().get(node));
            requireEachEqualityOnce(certificate);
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
        addCouplings();
        addLeastOfSlopes();
        return value.enclosure();
    }

    /** Returns by how much the slopes that {@link #least} took for rounding change the cost of a decision. */
    double roundingAt(Decision x) {
        double change = shared.changeAt(x.shared(), 0);
        for (Claim.Member member : claim.members()) {
            change += slopesOf(member.agent()).changeAt(x.of(member.agent()), x.shared().length);
        }
        return change;
    }

    /** Two multipliers of one row could cancel, and pass any slope off as the rounding of their terms. */
    private void requireEachEqualityOnce(Certificate certificate) {
        for (Certificate.WeightedEquality equality : certificate.equalities()) {
            if (!weighted.add(equality.equality() + " of " + equality.agent())) {
                throw new MalformedClaimException("the certificate weighs an equality twice");
            }
        }
    }

    private void addCouplings() {
        List<Double> multipliers = Claim.certificate(claim.parts().get(0)).couplings();
        List<Coupling> couplings = claim.couplings();
        require(
                multipliers.size() == couplings.size(),
                "the certificate does not have one multiplier for each constraint on totals");
        for (int k = 0; k < couplings.size(); k++) {
            double multiplier = multipliers.get(k);
            require(
                    Double.isFinite(multiplier)
                            && (multiplier >= 0 || couplings.get(k).isEquality()),
                    "the multiplier of '" + couplings.get(k).text() + "' is " + multiplier);
            add(Claim.shared(claim.parts().get(0)), couplings.get(k).common(), multiplier);
        }
        for (Claim.Member member : claim.members()) {
            for (Coupling.Share share : member.agent().shares()) {
                add(member.agent(), share.term(), multipliers.get(share.coupling()));
            }
        }
    }

    private void addLeastOfSlopes() {
        shared.addLeast(point.shared(), 0, withCosts && !claim.isUnitFree(), ledger, value);
        int leaning = shared.leaning();
        for (Claim.Member member : claim.members()) {
            Slopes slopes = slopesOf(member.agent());
            slopes.addLeast(point.of(member.agent()), point.shared().length, false, ledger, value);
            leaning += slopes.leaning();
        }
        if (leaning > 0) {
            ledger.assume("a slope that is at most " + Problem.TOLERANCE
                    + " of its terms is rounding, and ends at a working bound (" + leaning
                    + (leaning == 1 ? " variable)" : " variables)"));
        }
    }

    private Slopes slopesOf(Agent owner) {
        return own.computeIfAbsent(
                owner.name(),
                name -> new Slopes(
                        owner.variables(), claim.member(name).report().own().workingBound()));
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
        if (function.uncertainty().factors().stream().anyMatch(UncertaintySet::flat)) {
            ledger.assume("scenarios within rounding of the flat set in "
                    + function.uncertainty().names() + " belong to it");
        }
        UncertainFunction piece = element(function.function().pieces(), cut.piece(), "a piece of " + name);
        double[] anchor = unboxed(cut.anchor());
        if (piece.needsAnchor()) {
            Decision.requireWithinBounds(claim.variablesOf(owner), anchor, "an anchor of " + name);
        }
        Interval weight = Interval.of(cut.multiplier());
        weight = isCost ? weight.dividedBy(costWeights.getOrDefault(cut.agent(), Interval.ZERO)) : weight;
        FrozenCut frozen =
                new FrozenCut(piece.inScenario(scenario, anchor), unboxed(cut.choices()), point.of(owner), name);
        require(
                !(frozen.value().lower()
                        > function.function()
                                .atDecision(point.of(owner))
                                .enclose(scenario, scenario)
                                .upper()),
                "a cut exceeds " + name + ", which it stands for");
        for (FrozenCut.Term term : frozen.terms()) {
            add(owner, term.function(), term.tangent(), weight.times(term.share()));
        }
    }

    private void add(Agent owner, Certificate.WeightedEquality weighted) {
        Equality equality = element(owner.equalities(), weighted.equality(), "an equality");
        require(Double.isFinite(weighted.multiplier()), "an equality's multiplier is " + weighted.multiplier());
        add(owner, equality.asFunction(), weighted.multiplier());
    }

    private void add(Agent owner, Quadratic row, double multiplier) {
        if (multiplier != 0) {
            add(owner, row, row.tangent(point.of(owner)).orElseThrow(), Interval.of(multiplier));
        }
    }

    private void add(Agent owner, Smooth function, Smooth.Tangent tangent, Interval weight) {
        value.add(tangent.value().times(weight));
        int[] support = function.support();
        double[] sizes = new double[support.length];
        function.slopeSizes(point.of(owner), sizes);
        int first = point.shared().length;
        for (int k = 0; k < support.length && weight.magnitude() > 0; k++) {
            Slopes slopes = support[k] < first ? shared : slopesOf(owner);
            slopes.add(
                    support[k] < first ? support[k] : support[k] - first,
                    tangent.gradient()[k].times(weight),
                    sizes[k] * weight.magnitude());
        }
    }

    private static <T> T element(List<T> list, int index, String what) {
        require(index >= 0 && index < list.size(), "the certificate names " + what + " that the problem lacks");
        return list.get(index);
    }
}
