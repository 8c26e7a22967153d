package org.cutsurf.api.io;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The price of robustness: the same problem with every uncertain value at the centre of its set.
 *
 * @param status how the nominal problem's solve ended
 * @param objective the nominal optimum
 * @param solution the nominal decision; empty if there is none
 * @param violations the constraints that the nominal decision breaks in some scenario, worst first
 * @param worstObjective the nominal decision's objective in the worst scenarios found; empty if no cost is uncertain
 */
public record NominalComparison(
        Status status,
        OptionalDouble objective,
        Map<String, Double> solution,
        List<Violation> violations,
        OptionalDouble worstObjective) {
    /**
     * A constraint that the nominal decision breaks.
     *
     * @param agent its owner
     * @param constraint its text
     * @param scenario the worst one found
     * @param value by how much it is broken there
     */
    public record Violation(String agent, String constraint, Map<String, Double> scenario, double value) {}

    /** Makes the comparison. */
    @ProviderType
    public interface Analyst {
        /** Solves the nominal problem, and tries its answer against the real uncertainty. */
        NominalComparison compare(Problem problem, Settings settings, Monitor monitor);
    }
}
