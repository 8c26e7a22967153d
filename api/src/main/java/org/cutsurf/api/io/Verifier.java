package org.cutsurf.api.io;

import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Rechecks what a result claims, from the problem and the certificate alone. */
@ProviderType
public interface Verifier {
    /** Checks one claim, given as one part for a single process or one for each node of a cluster. */
    Verdict verify(List<Part> parts);

    /**
     * What one process knew and answered.
     *
     * @param problem may hold more agents than the result does, if other parts cover them
     * @param result that process's result
     */
    record Part(Problem problem, Result result) {}

    /**
     * The outcome of a check.
     *
     * @param confirmed what was established, in words
     * @param faults why the claim does not hold; empty if it does
     * @param assumptions what had to be taken on trust
     */
    record Verdict(List<String> confirmed, List<String> faults, List<String> assumptions) {
        /** Tells whether the claim holds. */
        public boolean holds() {
            return faults.isEmpty();
        }
    }
}
