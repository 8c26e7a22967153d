package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.WorstCases;

/** Checks the objective, the bound and the gap between them. Within this class both are costs, to be minimised. */
record Optimality(Claim claim, Prover prover, Ledger ledger) {
    /** The share of the allowed gap within which the worst costs are proven, all agents together. */
    private static final double COST_SHARE = 0.05;

    /** However poorly a certificate is scaled, its rounding excuses no more than this share of the allowed gap. */
    private static final double ROUNDING_SHARE = 0.01;

    /** The last few bits of a sum depend on its order. */
    private static final double LAST_BITS = 0x1p-48;

    void check(Decision x) {
        Result result = claim.result();
        double objective = result.objective().orElse(Double.NaN);
        double bound = result.bound().orElse(Double.NaN);
        require(Double.isFinite(objective) && Double.isFinite(bound), "the result lacks its objective or its bound");
        double gap = Claim.certificate(claim.parts().get(0)).gap();
        require(gap > 0 && gap < 1, "the certificate's gap must lie between 0 and 1, but is " + gap);
        if (gap > Settings.DEFAULT.gap()) {
            ledger.assume("a relative gap of " + gap + " was asked for, which is looser than the default");
        }
        double allowed = Settings.DEFAULT.withGap(gap).allowedGap(objective);
        checkObjective(x, result.sense().apply(objective), allowed);
        checkBound(x, result.sense().apply(bound), allowed);
        if (Math.abs(objective - bound) > allowed) {
            ledger.fault("the objective and the bound are " + Math.abs(objective - bound) + " apart, but may be only "
                    + allowed);
        } else if (ledger.faults() == 0) {
            if (Math.abs(objective - bound) > gap * Math.abs(objective)) {
                ledger.assume("an objective this near zero may be " + allowed + " from its bound");
            }
            ledger.confirm("the objective and the bound are within the relative gap of " + gap);
        }
    }

    private void checkObjective(Decision x, double claimed, double allowed) {
        long uncertain = claim.members().stream()
                .filter(member ->
                        member.agent().cost().filter(cost -> !cost.isCertain()).isPresent())
                .count();
        double slack = COST_SHARE * allowed / (double) Math.max(1, uncertain);
        TightSum total = new TightSum();
        double rounding = 0;
        for (Claim.Member member : claim.members()) {
            RobustFunction cost = member.agent().cost().orElse(null);
            if (cost != null) {
                WorstCases found = prover.maximum(cost, x.of(member.agent()), highest -> highest + slack);
                double doubt = found.upperBound() - found.worst().value();
                if (!(doubt <= (cost.isCertain() ? allowed : 2 * slack))) {
                    ledger.fault("the worst case of " + Claim.describe(member.agent(), cost.text())
                            + " could not be proven");
                    return;
                }
                checkReportedCost(member, found.worst().value(), allowed + doubt);
                total.add(new Interval(found.worst().value(), found.upperBound()));
                rounding += LAST_BITS * Math.abs(found.worst().value()) + (cost.isCertain() ? doubt : 0);
            }
        }
        Interval cost = total.enclosure();
        double room = (uncertain > 0 ? COST_SHARE : ROUNDING_SHARE) * allowed + Math.min(rounding, allowed);
        if (Math.abs(claimed - cost.lower()) <= room && cost.upper() - claimed <= 2 * room) {
            ledger.confirm("the objective at the solution is " + shown(claimed));
        } else {
            ledger.fault("the objective at the solution is " + shown(cost.lower()) + ", not " + shown(claimed));
        }
    }

    private void checkReportedCost(Claim.Member member, double cost, double allowed) {
        member.report().cost().ifPresent(reported -> {
            if (!(Math.abs(reported - shown(cost)) <= allowed + LAST_BITS * Math.abs(cost))) {
                ledger.fault("the cost of " + member.agent().name() + " is " + shown(cost) + ", not " + reported);
            }
        });
    }

    private void checkBound(Decision x, double claimed, double allowed) {
        for (int j = 0; j < x.shared().length && !claim.isUnitFree(); j++) {
            String name = claim.variables().get(j).name();
            if (!claim.result().workingBound().getOrDefault(name, Interval.ALL).contains(x.shared()[j])) {
                throw new MalformedClaimException("the working bound of '" + name + "' does not hold the solution");
            }
        }
        Lagrangian lagrangian = new Lagrangian(claim, ledger, true);
        Interval least = lagrangian.least();
        double rounding = least.upper() - least.lower() + LAST_BITS * Math.abs(claimed);
        if (least.lower() > claimed + 2 * allowed) {
            ledger.fault("the certificate proves a bound of " + shown(least.lower())
                    + ", which the solution beats only through its tolerances");
        } else if (!(lagrangian.roundingAt(x) <= 2 * allowed)) {
            ledger.fault("the slopes that the certificate leaves as rounding are worth " + lagrangian.roundingAt(x)
                    + " at the solution, which is more than the gap");
        } else if (claimed <= least.lower() + Math.min(rounding, ROUNDING_SHARE * allowed)) {
            ledger.confirm("no feasible decision does better than " + shown(Math.min(claimed, least.lower())));
        } else {
            ledger.fault("the certificate proves a bound of only " + shown(least.lower()) + ", not " + shown(claimed));
        }
    }

    private double shown(double cost) {
        return claim.result().sense().apply(cost);
    }
}
