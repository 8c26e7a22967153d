package org.cutsurf.verifier;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.WorstCases;

/** Checks that decisions meet constraints: uncertain ones exactly, and certain ones within their tolerance. */
record Feasibility(Claim claim, Prover prover, Ledger ledger) {
    /** How far rounding may lift the enclosure of a certain constraint whose terms give it no tolerance at all. */
    private static final double LEAST_ROOM = 1e-12;

    boolean holdsForAll(double[] x) {
        claim.requireWithinBounds(x, "the solution");
        int before = ledger.faults();
        claim.owners().forEach(owner -> check(owner, x));
        if (ledger.faults() == before) {
            ledger.confirm("the solution meets every constraint in every scenario");
        }
        return ledger.faults() == before;
    }

    void checkOwnPoints() {
        for (Claim.Member member : claim.members()) {
            Map<String, Double> own = member.report().solution();
            String what = "the solution of " + member.agent().name();
            double[] x = claim.point(own.isEmpty() ? claim.result().solution() : own, what);
            claim.requireWithinBounds(x, what);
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
            double tolerance = constraint.isCertain() ? tolerance(constraint.function(), x) : 0;
            double room = constraint.isCertain() ? tolerance + LEAST_ROOM : 0;
            if (!(found.worst().value() <= tolerance)) {
                ledger.fault(Claim.describe(owner, constraint.text()) + " is violated by "
                        + found.worst().value()
                        + place(constraint.uncertainty(), found.worst().scenario()));
            } else if (!(found.upperBound() <= tolerance + room)) {
                ledger.fault(Claim.describe(owner, constraint.text()) + " could not be proven to hold");
            }
        }
        for (Equality equality : owner.equalities()) {
            if (!equality.holdsAt(x)) {
                ledger.fault(Claim.describe(owner, equality.text()) + " is missed by " + equality.residual(x));
            }
        }
    }

    private static double tolerance(UncertainFunction function, double[] x) {
        double[] gradient = new double[function.support().length];
        function.gradient(x, new double[0], gradient);
        return Problem.tolerance(function.support(), gradient, x);
    }

    private static String place(Uncertainty uncertainty, double[] scenario) {
        return scenario.length == 0
                ? ""
                : IntStream.range(0, scenario.length)
                        .mapToObj(k -> uncertainty.names().get(k) + " = " + scenario[k])
                        .collect(Collectors.joining(", ", " at ", ""));
    }
}
