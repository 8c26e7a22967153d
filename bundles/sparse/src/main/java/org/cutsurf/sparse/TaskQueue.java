package org.cutsurf.sparse;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the tasks of one factorisation in order. A task waits only for earlier ones, which some thread is already
 * running, so the work ends even if no other thread ever joins it.
 */
final class TaskQueue {

    static final int NONE = -1;

    /** Waits are mostly microseconds long. After so many turns, the thread waited for may need this core. */
    private static final int SPINS = 200;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger badPivots = new AtomicInteger();
    private final AtomicIntegerArray ended;
    private volatile boolean abandoned;
    private volatile @Nullable Throwable failure;

    TaskQueue(int tasks) {
        ended = new AtomicIntegerArray(tasks);
    }

    int take() {
        int task = abandoned ? ended.length() : next.getAndIncrement();
        return task < ended.length() ? task : NONE;
    }

    /** Must follow every task that was taken, even one that was abandoned. */
    void end(int task, int badPivotsOfTask) {
        badPivots.addAndGet(badPivotsOfTask);
        ended.set(task, 1);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only saves time here; the result does not rest on it.
    void await(int task) {
        for (long turn = 0; ended.get(task) == 0; turn++) {
            if (turn < SPINS) {
                Thread.onSpinWait();
            } else {
                Thread.yield();
            }
        }
    }

    void abandon() {
        abandoned = true;
    }

    void fail(Throwable cause) {
        failure = cause;
        abandon();
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Waits until no thread writes to the factor, and returns the number of bad pivots, or -1 if abandoned. */
    int close() {
        int taken = Math.min(next.getAndSet(ended.length()), ended.length());
        for (int task = 0; task < taken; task++) {
            await(task);
        }
        Throwable cause = failure;
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
        return abandoned ? -1 : badPivots.get();
    }
}
