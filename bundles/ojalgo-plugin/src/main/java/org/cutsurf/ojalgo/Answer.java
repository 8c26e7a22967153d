package org.cutsurf.ojalgo;

import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * What a solve found, read in ojAlgo's terms.
 *
 * @param problem what was solved
 * @param result its result
 * @param prices the result's prices
 */
record Answer(Problem problem, Result result, Prices prices) {
    /** Returns a variable's value, or null if there is no point to offer. */
    @Nullable
    Double valueOf(Column column) {
        if (!column.isPrivate()) {
            return result.solution().get(column.name());
        }
        return column.owner() < result.agents().size()
                ? result.agents().get(column.owner()).own().variables().get(column.name())
                : null;
    }

    /** Returns the strongest state that the result proves. */
    Optimisation.State state() {
        return switch (result.status()) {
            case OPTIMAL -> Optimisation.State.OPTIMAL;
            case INFEASIBLE -> Optimisation.State.INFEASIBLE;
            case UNBOUNDED -> Optimisation.State.UNBOUNDED;
            case FAILED -> Optimisation.State.FAILED;
            case LOCALLY_FEASIBLE, UNPROVEN, LIMIT -> stateOfPoint();
        };
    }

    private Optimisation.State stateOfPoint() {
        if (result.solution().isEmpty()
                && result.agents().stream()
                        .allMatch(agent -> agent.own().variables().isEmpty())) {
            return Optimisation.State.FAILED;
        }
        return isProvenFeasible() ? Optimisation.State.FEASIBLE : Optimisation.State.APPROXIMATE;
    }

    private boolean isProvenFeasible() {
        Stream<Result.ConstraintReport> owned = result.agents().stream().flatMap(agent -> agent.constraints().stream());
        return result.spread() == 0
                && result.agents().stream().allMatch(agent -> agent.cost().isPresent())
                && Stream.concat(result.constraints().stream(), owned).allMatch(Result.ConstraintReport::proven);
    }
}
