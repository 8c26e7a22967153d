package org.cutsurf.modeling.analysis;

import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A budget for searches, counted in operations so that a verdict is the same on every machine. It grows in proportion to
 * the graph, so a sum of many terms is treated like one of them.
 */
final class Effort {
    /** About a quarter of a second of interval arithmetic. */
    private static final long BASE = 5_000_000;

    /** For each node and edge: enough to subdivide every term of a sum some dozens of times. */
    private static final long FOR_ALL_PROOFS = 1_000;

    /** For each node and edge. One search gets less than all, since subdividing in many variables is hopeless. */
    private static final long FOR_ONE_SEARCH = 300;

    /** For each node and edge: some twenty samples of a large graph. */
    private static final long FOR_A_REFUTATION = 100;

    private final @Nullable Effort whole;
    private long left;

    private Effort(Graph graph, long rate, @Nullable Effort whole) {
        this.left = BASE + rate * (graph.shape().size() + (long) graph.numbers().length);
        this.whole = whole;
    }

    static Effort forProofs(Graph graph) {
        return new Effort(graph, FOR_ALL_PROOFS, null);
    }

    static Effort forRefutation(Graph graph) {
        return new Effort(graph, FOR_A_REFUTATION, null);
    }

    /** Returns the budget of one search on a part, which draws on this one. */
    Effort shareFor(Graph part) {
        return new Effort(part, FOR_ONE_SEARCH, this);
    }

    /** Counts work that was done, and tells whether more may follow. */
    boolean spend(long operations) {
        left -= operations;
        return (whole == null || whole.spend(operations)) && left > 0;
    }

    /** Counts work that is yet to be done, unless it is too much; tells which. */
    boolean reserve(long operations) {
        return operations < left && spend(operations);
    }
}
