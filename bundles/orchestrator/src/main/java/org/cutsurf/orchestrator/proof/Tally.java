package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.strategy.Session;

/**
 * One point for each agent, and what the whole network says of them.
 *
 * @param inspections those of the hosted agents; none for an agent without a point
 * @param missing how many agents have no point
 * @param faulted how many found a constraint violated
 * @param unproven how many lack a proof for a constraint, the faulted included
 * @param costCeiling proven to be at least the total cost; infinite if that is not proven
 * @param stopping whether some agent wants to stop
 * @param least each variable's least value among the agents
 * @param mean the agents' mean, which is their very point if they all have the same
 */
record Tally(
        List<Optional<Inspection>> inspections,
        int missing,
        int faulted,
        int unproven,
        double cost,
        double costCeiling,
        double violation,
        Convexity convexity,
        boolean stopping,
        double[] least,
        double[] greatest,
        double[] mean) {

    private static final int MISSING = 0;
    private static final int FAULTED = 1;
    private static final int UNPROVEN = 2;
    private static final int COST = 3;
    private static final int CEILING = 4;
    private static final int STOPPING = 5;
    private static final int DECLARED = 6;
    private static final int UNKNOWN = 7;
    private static final int POINT_SUM = 8;

    /** Lets each agent inspect its point, and adds up the outcomes in one reduction. */
    static Tally of(Session session, List<Inspector> inspectors, IntFunction<Optional<Inspection>> inspect) {
        int n = session.problem().variables().size();
        int sums = POINT_SUM + n;
        double[] total = new double[sums + 2 * n + 1];
        List<Optional<Inspection>> inspections =
                new ArrayList<>(Collections.nCopies(inspectors.size(), Optional.empty()));
        double stopping = session.wantsToStop() ? 1 : 0;
        session.network().reduce(sums, total, (agent, sum) -> {
            Optional<Inspection> inspection = inspect.apply(agent);
            inspections.set(agent, inspection);
            Convexity convexity = inspectors.get(agent).convexity();
            sum[DECLARED] += convexity == Convexity.DECLARED ? 1 : 0;
            sum[UNKNOWN] += convexity == Convexity.UNKNOWN ? 1 : 0;
            sum[STOPPING] += stopping;
            sum[MISSING] += inspection.isEmpty() ? 1 : 0;
            inspection.ifPresent(present -> add(present, sum, sums));
        });
        double[] greatest = Arrays.copyOfRange(total, sums, sums + n);
        double[] least = new double[n];
        double[] mean = new double[n];
        for (int j = 0; j < n; j++) {
            least[j] = 0 - total[sums + n + j];
            mean[j] = Math.max(
                    least[j],
                    Math.min(
                            greatest[j],
                            total[POINT_SUM + j] / session.network().agents().size()));
        }
        Convexity convexity =
                total[UNKNOWN] > 0 ? Convexity.UNKNOWN : total[DECLARED] > 0 ? Convexity.DECLARED : Convexity.PROVEN;
        return new Tally(
                inspections,
                (int) total[MISSING],
                (int) total[FAULTED],
                (int) total[UNPROVEN],
                total[COST],
                total[CEILING],
                total[sums + 2 * n],
                convexity,
                total[STOPPING] > 0,
                least,
                greatest,
                mean);
    }

    private static void add(Inspection inspection, double[] sum, int maxima) {
        double[] x = inspection.point();
        sum[FAULTED] += inspection.feasible() ? 0 : 1;
        sum[UNPROVEN] += inspection.proven() ? 0 : 1;
        sum[COST] += inspection.cost();
        sum[CEILING] += inspection.costCeiling();
        for (int j = 0; j < x.length; j++) {
            sum[POINT_SUM + j] += x[j];
            sum[maxima + j] = Math.max(sum[maxima + j], x[j]);
            sum[maxima + x.length + j] = Math.max(sum[maxima + x.length + j], -x[j]);
        }
        sum[maxima + 2 * x.length] = Math.max(sum[maxima + 2 * x.length], inspection.violation());
    }

    boolean isComplete() {
        return missing == 0;
    }

    double spread() {
        double spread = 0;
        for (int j = 0; j < least.length; j++) {
            spread = Math.max(spread, greatest[j] - least[j]);
        }
        return spread;
    }

    boolean isCommon() {
        return isComplete() && spread() == 0;
    }

    boolean looksFeasible() {
        return isComplete() && faulted == 0 && Double.isFinite(cost);
    }

    boolean isProvenFeasible() {
        return looksFeasible() && unproven == 0;
    }

    /** Returns the most that the cost is known to be, or what was found if nothing is proven. */
    double safeCost() {
        return Double.isFinite(costCeiling) ? costCeiling : cost;
    }
}
