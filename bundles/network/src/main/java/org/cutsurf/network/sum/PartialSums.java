package org.cutsurf.network.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cutsurf.api.network.Network;

/**
 * Forms the partial sums of the hosted agents, one reduction at a time, and allocates only when it meets a new length.
 *
 * <p>Terms are best folded straight into the children's partial sums, with threads on different branches: that stays in
 * the cache, and keeps few buffers alive. Where the tree has no branches to share out, as with a ring or a few agents,
 * each agent first fills its own row of a table, if that fits. The two ways round differently, so the choice rests only
 * on what all nodes have in common.
 */
public final class PartialSums {
    /** The largest table, in numbers: 128 MB. */
    private static final int LARGEST_TABLE = 1 << 24;

    /** A method uses a handful of lengths over and over. */
    private static final int MOST_LENGTHS = 24;

    private final int agents;
    private final int hosted;
    private final Workers workers;
    private final List<Buffers> known = new ArrayList<>();
    private final Workers.Job fillRow = this::fillRow;
    private final Workers.Job sumBranch = this::sumBranch;
    private double[] table = {};

    // The reduction in progress, which begin sets.
    @SuppressWarnings("NullAway.Init")
    private Walk walk;

    @SuppressWarnings("NullAway.Init")
    private Buffers buffers;

    @SuppressWarnings("NullAway.Init")
    private Network.Contribution contribution;

    private int sums;
    private boolean usesTable;
    private boolean isUnfinished;

    /** Prepares for a process that hosts some of a network's agents. */
    public PartialSums(int agents, int hosted, Workers workers) {
        this.agents = agents;
        this.hosted = hosted;
        this.workers = workers;
    }

    /** Starts a reduction, and does all the work that needs nothing from other processes. */
    public void begin(Walk plan, int sumCount, int length, Network.Contribution terms) {
        Objects.checkFromToIndex(0, sumCount, length);
        if (isUnfinished) {
            // A contribution threw, and left its buffers dirty.
            known.clear();
        }
        isUnfinished = true;
        walk = plan;
        sums = sumCount;
        contribution = terms;
        buffers = buffersOf(length);
        buffers.reserveSlots(walk.slotCount());
        usesTable = agents > 1 && !walk.isBushy() && (long) agents * length <= LARGEST_TABLE;
        if (usesTable) {
            if (table.length < hosted * length) {
                table = new double[hosted * length];
            }
            workers.run(hosted, fillRow);
        }
        workers.run(walk.branches().length, sumBranch);
    }

    /** Returns where to put the partial sum that an agent of another process sends to a hosted one. */
    public double[] inboxFor(int sender) {
        return buffers.openSlot(walk.slot(sender), sums);
    }

    /**
     * Writes the partial sum of the root, or of an agent whose parent is in another process. What other processes add
     * to it must have arrived.
     */
    public void sum(int agent, double[] partial) {
        double[] formed = run(0, agent);
        Arrays.fill(partial, 0, sums, 0);
        Arrays.fill(partial, sums, partial.length, Double.NEGATIVE_INFINITY);
        Buffers.drain(formed, partial, sums);
    }

    /** Ends a reduction in which every partial sum was formed. */
    public void end() {
        isUnfinished = false;
    }

    private Buffers buffersOf(int length) {
        for (int index = 0; index < known.size(); index++) {
            if (known.get(index).length() == length) {
                return known.get(index);
            }
        }
        if (known.size() == MOST_LENGTHS) {
            known.remove(0);
        }
        Buffers made = new Buffers(length, workers.lanes());
        known.add(made);
        return made;
    }

    private void fillRow(int lane, int agent) {
        double[] terms = buffers.open(lane, 0, sums);
        contribution.addTo(agent, terms);
        System.arraycopy(terms, 0, table, agent * terms.length, terms.length);
        Arrays.fill(terms, 0);
    }

    private void sumBranch(int lane, int index) {
        int branch = walk.branches()[index];
        Buffers.drain(run(lane, branch), buffers.openSlot(walk.slot(branch), sums), sums);
    }

    private double[] run(int lane, int agent) {
        int[] steps = walk.steps();
        int depth = 0;
        double[] top = buffers.open(lane, depth, sums);
        // Every program starts with the OPEN that was just done.
        for (int at = walk.programStart(agent) + 1; at < walk.programEnd(agent); at++) {
            int operand = steps[at] >> Walk.OPERATION_BITS;
            switch (steps[at] & Walk.OPERATION_MASK) {
                case Walk.OPEN -> top = buffers.open(lane, ++depth, sums);
                case Walk.OWN -> addOwnTerms(operand, top);
                case Walk.SLOT -> Buffers.drain(buffers.slot(operand), top, sums);
                default -> {
                    double[] child = top;
                    top = buffers.stacked(lane, --depth);
                    Buffers.drain(child, top, sums);
                }
            }
        }
        return top;
    }

    private void addOwnTerms(int agent, double[] partial) {
        if (!usesTable) {
            contribution.addTo(agent, partial);
            return;
        }
        int row = agent * partial.length;
        for (int k = 0; k < sums; k++) {
            partial[k] += table[row + k];
        }
        for (int k = sums; k < partial.length; k++) {
            partial[k] = Math.max(partial[k], table[row + k]);
        }
    }
}
