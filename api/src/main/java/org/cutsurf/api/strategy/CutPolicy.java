package org.cutsurf.api.strategy;

import java.util.List;
import org.cutsurf.api.Iteration;
import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the first cuts, the new cuts and the margins. Kind {@code cuts}. */
@ConsumerType
public interface CutPolicy extends Strategy {
    /** Tells whether the policy works only with an inner solver that {@link InnerSolver#provesBounds}. */
    boolean needsBounds();

    /** Places the first cuts in the session's restriction: at least one for each cost and each certain constraint. */
    Run start(Session session);

    /** The policy's state during one solve. */
    @ConsumerType
    interface Run {
        /** Returns what each hosted agent is about to do, for the history; may be empty. Changes nothing. */
        default List<Iteration.Move> moves(Findings findings) {
            return List.of();
        }

        /**
         * Changes the restriction for the next iteration. Collective.
         *
         * @return false, on every process, if no change could help any more
         */
        boolean cutOrRelax(Findings findings);
    }
}
