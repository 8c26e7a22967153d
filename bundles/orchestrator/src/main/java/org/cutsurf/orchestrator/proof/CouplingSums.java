package org.cutsurf.orchestrator.proof;

import java.util.List;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;

/**
 * The couplings' values at the agents' points, as a run of numbers within a network-wide sum.
 *
 * @param start where that run begins
 */
record CouplingSums(List<Coupling> couplings, int start) {
    private static final int VALUE = 0;
    private static final int SIZE = 1;
    private static final int UNCERTAIN = 2;
    private static final int EACH = 3;

    private static final double[] NO_SCENARIO = {};

    /**
     * How one coupling fares.
     *
     * @param size that of its terms
     * @param holds to the tolerance of a certain constraint; with none, if it stands for something uncertain
     */
    record Standing(double value, double size, boolean holds) {}

    int end() {
        return start + EACH * couplings.size();
    }

    /** Adds an agent's shares; the first agent adds the common parts too. */
    void add(Agent agent, boolean isFirst, double[] x, double[] sum) {
        for (Coupling.Share share : agent.shares()) {
            add(share.coupling(), share.term(), x, sum);
            sum[start + EACH * share.coupling() + UNCERTAIN] += share.uncertain() ? 1 : 0;
        }
        for (int row = 0; isFirst && row < couplings.size(); row++) {
            add(row, couplings.get(row).common(), x, sum);
        }
    }

    private void add(int row, Quadratic term, double[] x, double[] sum) {
        sum[start + EACH * row + VALUE] += term.enclose(x).upper();
        sum[start + EACH * row + SIZE] += term.termSize(x, NO_SCENARIO);
    }

    List<Standing> standings(double[] total, int agents) {
        Standing[] standings = new Standing[couplings.size()];
        for (int row = 0; row < standings.length; row++) {
            double value = total[start + EACH * row + VALUE];
            double size = total[start + EACH * row + SIZE];
            double miss = couplings.get(row).isEquality() ? Math.abs(value) : value;
            double allowed = total[start + EACH * row + UNCERTAIN] > 0 ? 0 : Problem.TOLERANCE * size;
            // The network adds to the nearest double, once for each agent.
            double doubt = 0x1p-52 * (agents + 1) * size;
            standings[row] = new Standing(value, size, Double.isFinite(size) && Interval.sumUp(miss, doubt) <= allowed);
        }
        return List.of(standings);
    }
}
