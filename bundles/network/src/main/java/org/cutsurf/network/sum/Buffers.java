package org.cutsurf.network.sum;

import java.util.Arrays;

/** The buffers for reductions of one length. Each holds only zeros while it is not in use. */
final class Buffers {
    /** A {@link Walk} needs log2(m) + 1 buffers at once. */
    private static final int DEEPEST_STACK = Integer.SIZE;

    /** Looking for runs of zeros pays only in buffers longer than this. */
    private static final int LONGEST_DENSE = 256;

    /** How many entries are added at once where a buffer is not zero: two cache lines. */
    private static final int RUN = 16;

    private static final double[] ZEROS = new double[1024];
    private static final double[] UNMADE = {};

    private final int length;
    private final double[][][] stacks;
    private double[][] slots = {};

    Buffers(int length, int lanes) {
        this.length = length;
        stacks = new double[lanes][DEEPEST_STACK][];
        for (double[][] stack : stacks) {
            Arrays.fill(stack, UNMADE);
        }
    }

    int length() {
        return length;
    }

    /** Returns an empty partial sum at some depth of a lane's stack. */
    double[] open(int lane, int depth, int sums) {
        return opened(stacks[lane], depth, sums);
    }

    double[] stacked(int lane, int depth) {
        return stacks[lane][depth];
    }

    void reserveSlots(int count) {
        int known = slots.length;
        if (count > known) {
            slots = Arrays.copyOf(slots, count);
            Arrays.fill(slots, known, count, UNMADE);
        }
    }

    /** Returns an empty partial sum in a slot. */
    double[] openSlot(int slot, int sums) {
        return opened(slots, slot, sums);
    }

    double[] slot(int slot) {
        return slots[slot];
    }

    private double[] opened(double[][] buffers, int index, int sums) {
        if (buffers[index].length != length) {
            buffers[index] = new double[length];
        }
        double[] buffer = buffers[index];
        for (int k = sums; k < length; k++) {
            buffer[k] = Double.NEGATIVE_INFINITY;
        }
        return buffer;
    }

    /** Folds one partial sum into another, and leaves it all zeros. */
    static void drain(double[] from, double[] into, int sums) {
        if (sums <= LONGEST_DENSE) {
            move(from, into, 0, sums);
        } else {
            moveSparse(from, into, sums);
        }
        for (int k = sums; k < from.length; k++) {
            into[k] = Math.max(into[k], from[k]);
            from[k] = 0;
        }
    }

    /** A few agents touch little of a large Hessian, and the JDK's vectorised comparison skips the rest. */
    private static void moveSparse(double[] from, double[] into, int sums) {
        int at = 0;
        while (at < sums) {
            int span = Math.min(ZEROS.length, sums - at);
            int zeros = from[at] != 0 ? 0 : Arrays.mismatch(from, at, at + span, ZEROS, 0, span);
            if (zeros < 0) {
                at += span;
            } else {
                int end = Math.min(at + zeros + RUN, sums);
                move(from, into, at + zeros, end);
                at = end;
            }
        }
    }

    private static void move(double[] from, double[] into, int start, int end) {
        for (int k = start; k < end; k++) {
            into[k] += from[k];
            from[k] = 0;
        }
    }
}
