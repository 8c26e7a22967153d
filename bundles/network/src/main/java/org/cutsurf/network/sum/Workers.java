package org.cutsurf.network.sum;

import java.util.Arrays;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered pieces of work, and calls in other cores once the first pieces have shown that it pays. Serves one
 * caller at a time.
 *
 * <p>Of a few pieces, the first may be most of the work, so there is no time for a sample. They are shared from the
 * start as long as earlier runs have been heavy enough to pay for it.
 *
 * <p>If pieces throw, the caller gets the very exception of the lowest number, as it would on one thread.
 */
public final class Workers {
    /** Less work than this says too little about the rest. */
    private static final long LEAST_SAMPLE_NANOS = 30_000;

    /** Waking a thread and waiting for it costs up to a tenth of a millisecond. */
    private static final long LEAST_SHARED_NANOS = 300_000;

    /** Enough chunks to even out unequal agents, and few enough that claiming them costs nothing. */
    private static final int CHUNKS_PER_LANE = 32;

    /** The common pool starts only with the first solve that needs it, and this is as costly to ask as a small sum. */
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

    /** With fewer pieces than this for each lane, a sample would leave the other cores idle for too long. */
    private static final int FEW_PER_LANE = 16;

    /** A heavy run pays for one unsampled call of the crew for each so many nanoseconds that it took. */
    private static final long NANOS_PER_CALL = 200_000;

    /** So that a long start does not burden the many light runs that may follow it. */
    private static final int MOST_CALLS_PAID = 256;

    private final int lanes;
    private long callsPaid;
    private @Nullable Crew crew;

    /** Uses all processors. */
    public Workers() {
        this(PROCESSORS);
    }

    /** Uses at most so many threads, the caller's included. */
    public Workers(int lanes) {
        this.lanes = lanes;
    }

    int lanes() {
        return lanes;
    }

    /** Runs the pieces from 0 to {@code count - 1}, and returns when all are done. */
    public void run(int count, Job job) {
        if (lanes == 1 || count < 2 || count > FEW_PER_LANE * lanes) {
            sampleAndShare(count, job);
            return;
        }
        long start = System.nanoTime();
        if (callsPaid > 0) {
            callsPaid--;
            crew().share(0, count, job);
        } else {
            sampleAndShare(count, job);
        }
        long spent = System.nanoTime() - start;
        if (spent >= LEAST_SHARED_NANOS) {
            callsPaid = Math.min(callsPaid + spent / NANOS_PER_CALL, MOST_CALLS_PAID);
        }
    }

    private void sampleAndShare(int count, Job job) {
        int next = 0;
        if (lanes > 1 && count > 2) {
            long start = System.nanoTime();
            for (int sample = 1; sample + 1 < count; sample *= 4) {
                while (next < sample) {
                    job.run(0, next++);
                }
                long spent = System.nanoTime() - start;
                if (spent >= LEAST_SAMPLE_NANOS && spent / next * (count - next) >= LEAST_SHARED_NANOS) {
                    crew().share(next, count, job);
                    return;
                }
            }
        }
        while (next < count) {
            job.run(0, next++);
        }
    }

    private Crew crew() {
        if (crew == null) {
            crew = new Crew(lanes);
        }
        return crew;
    }

    /** Work in pieces that are independent of one another. */
    @FunctionalInterface
    public interface Job {
        /** Does one piece. No two threads have the same lane at once, and the caller's is 0. */
        void run(int lane, int piece);
    }

    /** The caller and tasks in the common pool, which claim chunks in ascending order. */
    private static final class Crew {
        private static final Job IDLE = (lane, piece) -> {};

        private final Hand[] hands;
        private final AtomicInteger unclaimed = new AtomicInteger();
        private Job job = IDLE;
        private int end;
        private int chunk;
        private int failedPiece;
        private @Nullable Throwable failure;

        Crew(int lanes) {
            hands = new Hand[lanes - 1];
            Arrays.setAll(hands, index -> new Hand(index + 1));
        }

        void share(int first, int count, Job shared) {
            job = shared;
            end = count;
            chunk = Math.max(1, (count - first) / (CHUNKS_PER_LANE * (hands.length + 1)));
            failure = null;
            unclaimed.set(first);
            int called = Math.min(hands.length, count - first - 1);
            for (int index = 0; index < called; index++) {
                hands[index].reinitialize();
                var unused = hands[index].fork();
            }
            work(0);
            for (int index = called - 1; index >= 0; index--) {
                if (!hands[index].tryUnfork()) {
                    hands[index].join();
                }
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }

        private void work(int lane) {
            for (int first = unclaimed.getAndAdd(chunk); first < end; first = unclaimed.getAndAdd(chunk)) {
                int last = Math.min(first + chunk, end);
                for (int piece = first; piece < last; piece++) {
                    try {
                        job.run(lane, piece);
                    } catch (RuntimeException | Error thrown) {
                        fail(piece, thrown);
                        return;
                    }
                }
            }
        }

        /** All lower pieces are claimed by now and will be run, so the lowest failure is among those that get here. */
        private synchronized void fail(int piece, Throwable thrown) {
            unclaimed.set(end);
            if (failure == null || piece < failedPiece) {
                failure = thrown;
                failedPiece = piece;
            }
        }

        @SuppressWarnings("serial")
        private final class Hand extends RecursiveAction {
            private final int lane;

            Hand(int lane) {
                this.lane = lane;
            }

            @Override
            protected void compute() {
                work(lane);
            }
        }
    }
}
