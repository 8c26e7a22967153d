package org.cutsurf.api.strategy;

import java.util.function.BooleanSupplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds the scenarios in which a function is worst at a given decision. Kind {@code llp}.
 *
 * <p>Return an upper bound only if it holds on the whole set, rounding included: the result's status rests on it.
 */
@ConsumerType
public interface LowerLevelSolver extends Strategy {
    /**
     * Prepares for one uncertain function. Called from several threads at once.
     *
     * @throws BadInputException if this solver cannot treat the function, with the reason
     */
    Maximizer prepare(RobustFunction function, Settings settings);

    /** Maximises one function at one decision after another. Used by one thread at a time; may keep state. */
    @ConsumerType
    interface Maximizer {
        /** Looks for the local maxima, cheaply. A bound is welcome where it costs nothing. */
        WorstCases search(double[] x);

        /**
         * Decides whether the maximum is at most a threshold. Returns a bound no greater than the threshold, or a peak
         * above it, or, if it has to give up, neither.
         *
         * @param found what {@link #search} returned for the same decision
         * @param stop tells when to give up
         */
        default WorstCases prove(double[] x, WorstCases found, double threshold, BooleanSupplier stop) {
            return found;
        }
    }
}
