package org.cutsurf.modeling.analysis;

import org.cutsurf.modeling.graph.Graph;

/** A budget for the searches on one function, counted in operations so that a verdict is the same on every machine. */
final class Effort {
    /** About a quarter of a second of interval arithmetic. */
    private static final long BASE = 5_000_000;

    private static final long PER_NODE = 300;

    private long left;

    Effort(Graph graph) {
        this.left = BASE + PER_NODE * graph.shape().size();
    }

    /** Counts work, and tells whether more may follow. */
    boolean spend(long operations) {
        left -= operations;
        return left > 0;
    }
}
