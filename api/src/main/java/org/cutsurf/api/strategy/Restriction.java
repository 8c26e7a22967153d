package org.cutsurf.api.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Equality;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The restricted problem: finitely many cuts in place of each uncertain function, on a bounded box. The cut policy
 * changes it between inner solves.
 */
@ProviderType
public interface Restriction {
    /** Returns the lower ends of the box, with working bounds where the problem has none. They may widen. */
    double[] lower();

    /** Returns the upper ends of the box. */
    double[] upper();

    /** Returns the part of each hosted agent. */
    List<Part> parts();

    /**
     * Returns the error in the total cost that the next inner solve may leave, as a multiple of {@link
     * org.cutsurf.api.Settings#allowedGap}; 0, at first, asks for its best.
     */
    double accuracy();

    /** Sets that error, to the same value on every process. */
    void setAccuracy(double accuracy);

    /**
     * One agent's part. Its own inequalities and equalities come first, and the shared ones follow: at every agent, or
     * at the first alone if the inner solver {@link InnerSolver#provesBounds} and so keeps one common point.
     *
     * @param cost the agent's cost, if it has one: the greatest of its cuts
     * @param constraints each cut, plus its margin, must be at most zero
     * @param equalities to be met as they are
     */
    record Part(Optional<Requirement> cost, List<Requirement> constraints, List<Equality> equalities) {
        /** Returns the cost, if there is one, and then the constraints. */
        public List<Requirement> requirements() {
            List<Requirement> all = new ArrayList<>(constraints.size() + 1);
            cost.ifPresent(all::add);
            all.addAll(constraints);
            return all;
        }
    }
}
