package org.cutsurf.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches a solve, and can end it early. */
@ConsumerType
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Hears of each finished iteration, on the solving thread. */
    default void iterated(Iteration iteration) {}

    /**
     * Hears now and then of a long stretch of work, on the solving thread.
     *
     * @param activity what is going on, for a person
     * @param done the rounds spent on it so far
     * @param expected an estimate of the rounds that it takes in all; 0 if there is none
     */
    default void working(String activity, long done, long expected) {}

    /**
     * Hears of each Newton step of an inner solve, on the solving thread.
     *
     * @param step counted from 1 in each inner solve
     * @param objective at the step's point, which may not be feasible, in the user's sense
     * @param gap an estimate of the relative gap that is left
     */
    default void stepped(int step, double objective, double gap) {}

    /** Hears something that a person should know at once, such as which nodes have yet to join. */
    default void notice(String message) {}

    /** Tells whether to end with the best answer so far. Called often, and from several threads. */
    default boolean isCancelled() {
        return false;
    }
}
