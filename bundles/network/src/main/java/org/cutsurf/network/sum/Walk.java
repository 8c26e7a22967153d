package org.cutsurf.network.sum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutsurf.network.route.Tree;

/**
 * One process's part of a tree of partial sums, as programs for a stack of buffers.
 *
 * <p>An agent's partial sum is that of its largest child, then its own terms, then its other children in a fixed order.
 * That order is a property of the tree, so it does not matter which process or thread does which part. Taking the
 * largest child first keeps at most log2(m) + 1 buffers on the stack.
 *
 * <p>Some partial sums are not made by the program that uses them, but wait in a numbered slot: those that come from
 * another process, and those of a few <em>branches</em> that threads can work on side by side.
 */
public final class Walk {
    /** Pushes an empty partial sum. */
    static final int OPEN = 0;
    /** Folds the terms of the hosted agent in the operand into the top. */
    static final int OWN = 1;
    /** Folds the slot in the operand into the top. */
    static final int SLOT = 2;
    /** Pops the top and folds it into the one below. */
    static final int MERGE = 3;

    static final int OPERATION_BITS = 3;
    static final int OPERATION_MASK = (1 << OPERATION_BITS) - 1;

    /** While compiling: stands for the whole program of the agent in the operand. */
    private static final int VISIT = 4;

    private static final int NONE = -1;

    /** A branch holds between these fractions of the hosted agents: enough to share out, and few buffers. */
    private static final int SMALLEST_BRANCH_DIVISOR = 128;

    private static final int LARGEST_BRANCH_DIVISOR = 8;

    private final int first;
    private final int end;
    private final int[] largestChild;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] slot;
    private final int[] programStart;
    private final int[] programEnd;
    private final int[] branches;
    private final int[] steps;
    private final boolean isBushy;
    private int stepCount;
    private int slotCount;

    /** Compiles the part of the agents from {@code first} up to, but without, {@code end}. */
    public Walk(Tree tree, int first, int end) {
        this.first = first;
        this.end = end;
        int size = tree.size();
        largestChild = unset(size);
        firstChild = unset(size);
        nextSibling = unset(size);
        slot = unset(size);
        programStart = new int[size];
        programEnd = new int[size];
        int[] weight = new int[size];
        boolean[] needsOthers = new boolean[size];
        link(tree, weight, needsOthers);
        isBushy = isBushy(tree, weight);
        branches = chooseBranches(tree, weight, needsOthers);
        for (int branch : branches) {
            slot[branch] = slotCount++;
        }
        // Each agent needs at most an OPEN, an OWN, and a MERGE or an OPEN and a SLOT.
        steps = new int[4 * size];
        int[] pending = new int[2 * size + 1];
        for (int agent = first; agent < end; agent++) {
            if (slot[agent] != NONE || tree.parent(agent) == agent || !isHosted(tree.parent(agent))) {
                compile(agent, pending);
            }
        }
    }

    private static int[] unset(int size) {
        int[] entries = new int[size];
        Arrays.fill(entries, NONE);
        return entries;
    }

    private void link(Tree tree, int[] weight, boolean[] needsOthers) {
        Arrays.fill(weight, 1);
        for (int rank = tree.size() - 1; rank > 0; rank--) {
            int agent = tree.member(rank);
            int parent = tree.parent(agent);
            weight[parent] += weight[agent];
            needsOthers[parent] |= needsOthers[agent] || !isHosted(agent);
            nextSibling[agent] = firstChild[parent];
            firstChild[parent] = agent;
            if (largestChild[parent] == NONE || weight[agent] > weight[largestChild[parent]]) {
                largestChild[parent] = agent;
            }
            if (isHosted(parent) && !isHosted(agent)) {
                slot[agent] = slotCount++;
            }
        }
    }

    /** Looks at the whole tree, so that all processes find the same. Neither a ring nor a star has branches. */
    private static boolean isBushy(Tree tree, int[] weight) {
        int smallest = tree.size() / SMALLEST_BRANCH_DIVISOR;
        int largest = tree.size() / LARGEST_BRANCH_DIVISOR;
        int inBranches = IntStream.range(0, tree.size())
                .filter(agent -> weight[agent] >= smallest && weight[agent] <= largest)
                .filter(agent -> weight[tree.parent(agent)] > largest)
                .map(agent -> weight[agent])
                .sum();
        return smallest > 1 && inBranches >= tree.size() - largest;
    }

    /** The smallest come first, since {@link Workers} may run the first piece alone to time it. */
    private int[] chooseBranches(Tree tree, int[] weight, boolean[] needsOthers) {
        int smallest = (end - first) / SMALLEST_BRANCH_DIVISOR;
        int largest = (end - first) / LARGEST_BRANCH_DIVISOR;
        if (largest < 2) {
            return new int[0];
        }
        return IntStream.range(first, end)
                .filter(agent -> !needsOthers[agent] && weight[agent] >= smallest && weight[agent] <= largest)
                .filter(agent -> isHosted(tree.parent(agent)))
                .filter(agent -> needsOthers[tree.parent(agent)] || weight[tree.parent(agent)] > largest)
                .boxed()
                .sorted(Comparator.comparingInt(agent -> weight[agent]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Walks depth first with a stack of its own, since the tree of a ring is as deep as the ring is long. */
    private void compile(int top, int[] pending) {
        programStart[top] = stepCount;
        int depth = 0;
        pending[depth++] = step(VISIT, top);
        while (depth > 0) {
            int step = pending[--depth];
            if ((step & OPERATION_MASK) != VISIT) {
                steps[stepCount++] = step;
                continue;
            }
            int agent = step >> OPERATION_BITS;
            int largest = largestChild[agent];
            for (int child = firstChild[agent]; child != NONE; child = nextSibling[child]) {
                if (child != largest && slot[child] != NONE) {
                    pending[depth++] = step(SLOT, slot[child]);
                } else if (child != largest) {
                    pending[depth++] = MERGE;
                    pending[depth++] = step(VISIT, child);
                }
            }
            pending[depth++] = step(OWN, agent - first);
            if (largest == NONE) {
                steps[stepCount++] = OPEN;
            } else if (slot[largest] != NONE) {
                steps[stepCount++] = OPEN;
                steps[stepCount++] = step(SLOT, slot[largest]);
            } else {
                pending[depth++] = step(VISIT, largest);
            }
        }
        programEnd[top] = stepCount;
    }

    private static int step(int operation, int operand) {
        return operand << OPERATION_BITS | operation;
    }

    private boolean isHosted(int agent) {
        return agent >= first && agent < end;
    }

    /** Tells whether there are many agents, and nearly all of them lie in branches. */
    boolean isBushy() {
        return isBushy;
    }

    int[] steps() {
        return steps;
    }

    int programStart(int agent) {
        return programStart[agent];
    }

    int programEnd(int agent) {
        return programEnd[agent];
    }

    int[] branches() {
        return branches;
    }

    int slot(int agent) {
        return slot[agent];
    }

    int slotCount() {
        return slotCount;
    }
}
