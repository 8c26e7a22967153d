package org.cutsurf.api.strategy;

import java.util.List;
import java.util.Optional;

/**
 * What an inner solve found.
 *
 * @param outcome the same on every process
 * @param points each hosted agent's decision, within the box; the last ones tried, if the outcome is not a solution
 * @param multipliers from a solver that {@link InnerSolver#provesBounds}
 * @param rays if the restricted problem seems to have no least cost, directions in which it may fall for ever; each has
 *     a vector for each hosted agent, and every process offers equally many
 * @param costUnit the size of a typical term of the cost, the same on every process; infinite if it is not known
 */
public record Iterate(
        Outcome outcome,
        List<double[]> points,
        Optional<Multipliers> multipliers,
        List<List<double[]>> rays,
        double costUnit) {
    /** Creates one without rays. */
    public Iterate(Outcome outcome, List<double[]> points, Optional<Multipliers> multipliers) {
        this(outcome, points, multipliers, List.of(), Double.POSITIVE_INFINITY);
    }
    /** How an inner solve ended. */
    public enum Outcome {
        /** The points solve the restricted problem, as well as the solver can. */
        SOLVED,
        /**
         * The restricted problem seems to have no feasible point: the paper's case I. By itself this proves nothing.
         */
        INFEASIBLE,
        /** Some agent {@link Session#wantsToStop}. */
        INTERRUPTED
    }
}
