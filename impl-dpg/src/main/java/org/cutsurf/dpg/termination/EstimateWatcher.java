package org.cutsurf.dpg.termination;

import java.util.Arrays;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.strategy.InnerStopTest;

/**
 * One agent's share of the inner stop test.
 *
 * <p>On a switching graph an estimate swings by about one step length every round, however well it has converged. So
 * its change is taken across a whole period, in which the swings cancel. Without a period they never cancel, and the
 * change is averaged over many windows.
 */
final class EstimateWatcher implements InnerStopTest.Watcher {
    /** Averaging over this many windows makes the swings small beside the drift that the test is after. */
    private static final int AVERAGED_WINDOWS = 256;

    private final Tolerances tolerances;
    private final Counters counters;
    private final int dimension;
    private final long span;
    private final int periodsInSpan;
    private final double[] earlier;
    private long roundsLeft;
    private double farthest;
    private double disagreement;
    private double change;
    private double costChange;

    EstimateWatcher(Tolerances tolerances, Topology topology, int dimension) {
        this.tolerances = tolerances;
        this.dimension = dimension;
        counters = new Counters(dimension + 1, topology);
        periodsInSpan = topology.period() > 0 ? 1 : AVERAGED_WINDOWS;
        span = topology.period() > 0 ? topology.period() : (long) AVERAGED_WINDOWS * topology.window();
        earlier = new double[dimension + 1];
        Arrays.fill(earlier, Double.NaN);
    }

    @Override
    public void hear(double[] own, double[] heard) {
        farthest = Math.max(farthest, Tolerances.distance(own, heard, dimension));
        counters.hear(heard);
    }

    @Override
    public boolean endRound(double[] next) {
        disagreement = Tolerances.ratio(farthest, tolerances.consensus());
        farthest = 0;
        if (roundsLeft-- == 0) {
            roundsLeft = span - 1;
            change = Tolerances.ratio(
                    Tolerances.distance(next, earlier, dimension), periodsInSpan * tolerances.change());
            costChange = Tolerances.ratio(
                    Math.abs(next[dimension] - earlier[dimension]), periodsInSpan * tolerances.costChange());
            System.arraycopy(next, 0, earlier, 0, earlier.length);
        }
        return counters.advance(next, disagreement <= 1, change <= 1, costChange <= 1);
    }

    @Override
    public double shortfall() {
        return Math.max(disagreement, Math.max(change, costChange));
    }
}
