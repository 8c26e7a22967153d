package org.cutsurf.api.strategy;

import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whole way of solving. Kind {@code method}.
 *
 * <p>A method returns no status. It shows its points to {@link Session#examine}, and the result claims what was proven
 * there.
 */
@ConsumerType
public interface Method extends Strategy {
    /**
     * Returns the kinds of strategy that the method uses, each with its default name; the problem names the schedule.
     */
    Map<Kind, String> preset();

    /**
     * Runs on every process, for the agents that it hosts. All processes return the same ending.
     *
     * @throws BadInputException if the chosen strategies cannot work together
     */
    Ending solve(Session session);

    /** Why a method stopped. */
    enum Ending {
        /** Its stop test passed, or the problem was found infeasible or unbounded. */
        FINISHED,
        /** More iterations would change nothing. */
        STALLED,
        /** Some agent {@link Session#wantsToStop}. */
        INTERRUPTED
    }
}
