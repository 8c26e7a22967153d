package org.cutsurf.llp.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.jspecify.annotations.Nullable;

/** The state of one proof: the boxes that are left, the bound on those that are done, and the violations found. */
final class BoxQueue {
    /** Once a proof has failed, this many more boxes go to looking for a worse scenario. */
    private static final int AFTERTHOUGHT = 200;

    /** After a violation, only one that is worse by this share is of interest. */
    private static final double NOTABLY_WORSE = 1e-3;

    private static final int BOXES_BETWEEN_STOP_CHECKS = 64;

    /** Beyond this many waiting boxes, new ones are finished first, which takes no more memory. */
    private static final int MOST_WAITING = 50_000;

    private final double threshold;
    private final BooleanSupplier stop;
    private final PriorityQueue<Cell> cells = new PriorityQueue<>();
    private final Deque<Cell> overflow = new ArrayDeque<>();
    private final List<Peak> violations = new ArrayList<>();
    private long boxesLeft;
    private double goal;
    private double settled = Double.NEGATIVE_INFINITY;

    BoxQueue(double threshold, long boxes, BooleanSupplier stop) {
        this.threshold = threshold;
        this.stop = stop;
        boxesLeft = boxes;
        goal = threshold;
    }

    /** Returns the bound at which a box needs no more work. */
    double goal() {
        return goal;
    }

    void add(Cell cell) {
        if (cells.size() < MOST_WAITING) {
            cells.add(cell);
        } else {
            overflow.push(cell);
        }
    }

    /** Returns the next box; null if none is left or the work must end. */
    @Nullable
    Cell next() {
        if ((cells.isEmpty() && overflow.isEmpty()) || isSpent()) {
            return null;
        }
        if (--boxesLeft % BOXES_BETWEEN_STOP_CHECKS == 0 && stop.getAsBoolean()) {
            boxesLeft = 0;
        }
        return overflow.isEmpty() ? cells.remove() : overflow.pop();
    }

    boolean isSpent() {
        return boxesLeft <= 0;
    }

    /** Closes a part of the set with a bound if that meets the goal, and tells whether it did. */
    boolean closes(double bound) {
        if (bound <= goal) {
            settled = Math.max(settled, bound);
        }
        return bound <= goal;
    }

    /** Closes a part of the set on which the goal cannot be proven. */
    void abandon(double bound) {
        settled = Math.max(settled, bound);
        boxesLeft = Math.min(boxesLeft, AFTERTHOUGHT);
    }

    void report(Peak violation) {
        violations.add(violation);
        goal = Math.max(goal, violation.value() + NOTABLY_WORSE * (violation.value() - threshold));
        boxesLeft = Math.min(boxesLeft, AFTERTHOUGHT);
    }

    List<Peak> violations() {
        return violations;
    }

    /** Returns a bound on all that was ever added. */
    double bound() {
        double bound =
                cells.isEmpty() ? settled : Math.max(settled, cells.element().bound());
        for (Cell cell : overflow) {
            bound = Math.max(bound, cell.bound());
        }
        return bound;
    }
}
