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
 * @param agents those of the hosted agents; none for an agent without a point
 * @param missing how many agents have no point
 * @param faulted how many found a constraint violated, and how many couplings are
 * @param unproven how many lack a proof for a constraint, the faulted included
 * @param costCeiling proven to be at least the total cost; infinite if that is not proven
 * @param stopping whether some agent wants to stop
 * @param least each shared variable's least value among the agents
 * @param mean the agents' mean, which is their very point if they all have the same
 */
record Evaluation(
        List<Optional<AgentEvaluation>> agents,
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
        double[] mean,
        List<CouplingSums.Standing> couplings) {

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
    static Evaluation of(
            Session session, List<AgentEvaluator> evaluators, IntFunction<Optional<AgentEvaluation>> inspect) {
        int n = session.problem().variables().size();
        CouplingSums couplingSums = new CouplingSums(session.problem().couplings(), POINT_SUM + n);
        int sums = couplingSums.end();
        double[] total = new double[sums + 2 * n + 1];
        List<Optional<AgentEvaluation>> agents =
                new ArrayList<>(Collections.nCopies(evaluators.size(), Optional.empty()));
        double stopping = session.wantsToStop() ? 1 : 0;
        session.network().reduce(sums, total, (agent, sum) -> {
            Optional<AgentEvaluation> local = inspect.apply(agent);
            agents.set(agent, local);
            Convexity convexity = evaluators.get(agent).convexity();
            sum[DECLARED] += convexity == Convexity.DECLARED ? 1 : 0;
            sum[UNKNOWN] += convexity == Convexity.UNKNOWN ? 1 : 0;
            sum[STOPPING] += stopping;
            sum[MISSING] += local.isEmpty() ? 1 : 0;
            local.ifPresent(present -> {
                add(present, n, sum, sums);
                boolean isFirst = session.network().globalIndex(agent) == 0;
                couplingSums.add(session.problem().agents().get(agent), isFirst, present.point(), sum);
            });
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
        List<CouplingSums.Standing> couplings =
                couplingSums.standings(total, session.network().agents().size());
        for (CouplingSums.Standing coupling : couplings) {
            if (!coupling.holds()) {
                total[FAULTED]++;
                total[UNPROVEN]++;
                total[sums + 2 * n] = Math.max(total[sums + 2 * n], Math.abs(coupling.value()));
            }
        }
        return new Evaluation(
                agents,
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
                mean,
                couplings);
    }

    private static void add(AgentEvaluation local, int shared, double[] sum, int maxima) {
        double[] x = local.point();
        sum[FAULTED] += local.feasible() ? 0 : 1;
        sum[UNPROVEN] += local.proven() ? 0 : 1;
        sum[COST] += local.cost();
        sum[CEILING] += local.costCeiling();
        for (int j = 0; j < shared; j++) {
            sum[POINT_SUM + j] += x[j];
            sum[maxima + j] = Math.max(sum[maxima + j], x[j]);
            sum[maxima + shared + j] = Math.max(sum[maxima + shared + j], -x[j]);
        }
        sum[maxima + 2 * shared] = Math.max(sum[maxima + 2 * shared], local.violation());
    }

    /** Returns each hosted agent's point. */
    List<double[]> points() {
        return agents.stream().map(local -> local.orElseThrow().point()).toList();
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
