package org.cutsurf.verifier;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.DecisionRule;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.WorstCases;

/** Checks that decisions meet constraints: uncertain ones exactly, and certain ones within their tolerance. */
record Feasibility(Claim claim, Prover prover, Ledger ledger) {
    /** The first release counted every variable as at least this large. */
    private static final double NEXT_TO_ZERO = 1e-3;

    /** An uncertain total is reported at the worst case that a search found, and two searches may differ a little. */
    private static final double TOTAL_TOLERANCE = 1e-6;

    private static final double[] NO_SCENARIO = {};

    boolean holdsForAll(Decision solution) {
        int before = ledger.faults();
        claim.owners().forEach(owner -> check(owner, solution.of(owner)));
        for (CouplingTerms terms : CouplingTerms.at(claim, solution, UnaryOperator.identity())) {
            if (!terms.holds()) {
                ledger.fault("'" + terms.coupling.text() + "' is missed by "
                        + terms.value.enclosure().upper());
            }
        }
        claim.members().forEach(member -> checkRules(member, solution.of(member.agent())));
        checkTotals(solution);
        if (ledger.faults() == before) {
            ledger.confirm("the solution meets every constraint in every scenario");
        }
        return ledger.faults() == before;
    }

    void checkOwnPoints() {
        MalformedClaimException.require(claim.couplings().isEmpty(), "agents that ended apart prove nothing of totals");
        for (Claim.Member member : claim.members()) {
            Map<String, Double> own = member.report().solution();
            String what = "the solution of " + member.agent().name();
            double[] x = Decision.inOrder(
                    claim.variables(), own.isEmpty() ? claim.result().solution() : own, what);
            Decision.requireWithinBounds(claim.variablesOf(member.agent()), x, what);
            check(member.agent(), x);
            check(Claim.shared(claim.parts().get(member.node())), x);
        }
        if (ledger.faults() == 0) {
            ledger.confirm(
                    "each agent's decision meets its own constraints in every scenario; nothing is claimed of the"
                            + " other agents' constraints or of optimality");
        }
    }

    private void check(Agent owner, double[] x) {
        for (RobustFunction constraint : owner.constraints()) {
            WorstCases found = prover.sign(constraint, x);
            double tolerance =
                    constraint.isCertain() && found.upperBound() > 0 ? tolerance(constraint.function(), x) : 0;
            if (found.upperBound() <= tolerance && found.worst().value() <= tolerance) {
                continue;
            }
            String name = Claim.describe(owner, constraint.text());
            if (constraint.isCertain() && isExcused(constraint.function(), x, found.upperBound(), name)) {
                continue;
            }
            ledger.fault(
                    found.worst().value() <= tolerance
                            ? name + " could not be proven to hold"
                            : name + " is violated by " + found.worst().value()
                                    + place(
                                            constraint.uncertainty(),
                                            found.worst().scenario()));
        }
        for (Equality equality : owner.equalities()) {
            if (!equality.holdsAt(x)) {
                String name = Claim.describe(owner, equality.text());
                if (!isExcused(equality.asFunction(), x, Math.abs(equality.residual(x)), name)) {
                    ledger.fault(name + " is missed by " + equality.residual(x));
                }
            }
        }
    }

    private static double tolerance(UncertainFunction function, double[] x) {
        double size = function.termSize(x, NO_SCENARIO);
        return Double.isFinite(size) ? Problem.TOLERANCE * size : 0;
    }

    /** A stored result keeps its worth where a row without a constant passed the first release's test next to zero. */
    private boolean isExcused(UncertainFunction function, double[] x, double miss, String name) {
        int[] support = function.support();
        if (claim.isUnitFree() || Arrays.stream(support).anyMatch(j -> Math.abs(x[j]) > NEXT_TO_ZERO)) {
            return false;
        }
        double[] gradient = new double[support.length];
        function.gradient(x, NO_SCENARIO, gradient);
        double tolerance = Problem.TOLERANCE
                * NEXT_TO_ZERO
                * Arrays.stream(gradient).map(Math::abs).sum();
        if (!(miss <= tolerance
                && Double.isFinite(tolerance)
                && function.value(new double[x.length], NO_SCENARIO) == 0)) {
            return false;
        }
        ledger.assume(
                name + " holds: it has no constant, its variables are all next to zero, and it is missed by " + miss);
        return true;
    }

    /** The constraints were checked on the auxiliary variables, so the rules that a user reads must say the same. */
    private void checkRules(Claim.Member member, double[] x) {
        Map<String, Result.Rule> reported = member.report().own().rules();
        boolean agree = reported.size() == member.agent().rules().size();
        for (DecisionRule rule : member.agent().rules()) {
            Result.Rule stated = reported.get(member.agent()
                    .variables()
                    .get(rule.nominal() - claim.variables().size())
                    .name());
            agree &= stated != null && agrees(rule, stated, x);
        }
        if (!agree) {
            ledger.fault("the rules of " + member.agent().name() + " are not those of its solution");
        }
    }

    private static boolean agrees(DecisionRule rule, Result.Rule stated, double[] x) {
        double miss = stated.constant() - x[rule.nominal()];
        double size = Math.abs(x[rule.nominal()]);
        for (int k = 0; k < rule.slopes().length; k++) {
            double slope = x[rule.slopes()[k]];
            if (stated.slopes().getOrDefault(rule.observed().get(k), Double.NaN) != slope) {
                return false;
            }
            miss += slope * rule.center()[k];
            size += Math.abs(slope * rule.center()[k]);
        }
        return stated.slopes().size() == rule.slopes().length
                && Math.abs(miss) <= 0x1p-50 * (rule.slopes().length + 1) * size;
    }

    private void checkTotals(Decision solution) {
        List<String> names = claim.parts().get(0).problem().totals();
        double[] sums = new double[names.size()];
        double[] sizes = new double[names.size()];
        for (Claim.Member member : claim.members()) {
            double[] x = solution.of(member.agent());
            for (Contribution contribution : member.agent().contributions()) {
                RobustFunction term = contribution.function();
                double value = prover.search(term, x);
                sums[contribution.total()] += contribution.negated() ? -value : value;
                sizes[contribution.total()] += Math.abs(value);
            }
        }
        MalformedClaimException.require(
                claim.result().totals().size() == names.size(), "the result's totals are not the problem's");
        for (int k = 0; k < sums.length; k++) {
            double stated = claim.result().totals().getOrDefault(names.get(k), Double.NaN);
            if (!(Math.abs(stated - sums[k]) <= TOTAL_TOLERANCE * sizes[k])) {
                ledger.fault("the total '" + names.get(k) + "' is " + sums[k] + ", not " + stated);
            }
        }
    }

    private static String place(Uncertainty uncertainty, double[] scenario) {
        return scenario.length == 0
                ? ""
                : IntStream.range(0, scenario.length)
                        .mapToObj(k -> uncertainty.names().get(k) + " = " + scenario[k])
                        .collect(Collectors.joining(", ", " at ", ""));
    }
}
