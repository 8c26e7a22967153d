package org.cutsurf.orchestrator.proof;

import java.util.List;
import org.cutsurf.api.strategy.WorstCases;

/**
 * What one agent knows of one point.
 *
 * @param worstCases for each of its requirements
 * @param cost its worst cost found
 * @param costCeiling proven to be at least its worst cost; infinite if that is not proven
 * @param violation its greatest constraint value, or its greatest miss of an equality that does not hold
 * @param feasible whether it found nothing violated
 * @param proven whether all its constraints are proven to hold
 * @param holds for each of its inequalities, whether it is proven to hold
 */
record AgentEvaluation(
        double[] point,
        List<WorstCases> worstCases,
        double cost,
        double costCeiling,
        double violation,
        boolean feasible,
        boolean proven,
        boolean[] holds) {
    /** Stands for a point of which only the position matters. */
    static AgentEvaluation unexamined(double[] point) {
        double unknown = Double.POSITIVE_INFINITY;
        return new AgentEvaluation(point, List.of(), unknown, unknown, unknown, false, false, new boolean[0]);
    }
}
