package org.cutsurf.api.io;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The price of robustness: the same problem with every uncertain value at the centre of its set.
 *
 * @param status how the nominal problem's solve ended
 * @param objective the nominal optimum
 * @param solution the nominal decision's shared variables; empty if there is none
 * @param violations the constraints that the nominal decision breaks in some scenario, worst first
 * @param worstObjective the nominal decision's objective in the worst scenarios found; empty if no cost is uncertain
 * @param own by agent, the private part of the nominal decision; only for agents that have one
 */
public record NominalComparison(
        Status status,
        OptionalDouble objective,
        Map<String, Double> solution,
        List<Violation> violations,
        OptionalDouble worstObjective,
        Map<String, Result.Own> own) {
    /** Creates the comparison for a problem without private variables. */
    public NominalComparison(
            Status status,
            OptionalDouble objective,
            Map<String, Double> solution,
            List<Violation> violations,
            OptionalDouble worstObjective) {
        this(status, objective, solution, violations, worstObjective, Map.of());
    }

    /**
     * Returns how much worse the robust objective is than the nominal one: 0 if the gaps of the two solves explain the
     * difference, and nothing unless both solves ran to their end with an objective.
     */
    public OptionalDouble price(Result robust) {
        if (objective.isEmpty()
                || robust.objective().isEmpty()
                || robust.status() == Status.UNBOUNDED
                || robust.status() == Status.LIMIT) {
            return OptionalDouble.empty();
        }
        double plain = objective.getAsDouble();
        double safe = robust.objective().getAsDouble();
        Settings asked = Settings.DEFAULT.withGap(
                robust.certificate().map(Certificate::gap).orElse(Settings.DEFAULT.gap()));
        boolean withinGaps = Math.abs(safe - plain) <= asked.allowedGap(plain) + asked.allowedGap(safe);
        return OptionalDouble.of(withinGaps ? 0 : robust.sense().apply(safe - plain));
    }

    /** Returns the violation that is the greatest share of its constraint's limit, if any has a limit. */
    public Optional<Violation> furthestOverLimit() {
        return violations.stream()
                .filter(violation -> violation.limit() > 0)
                .max(Comparator.comparingDouble(violation -> violation.value() / violation.limit()));
    }

    /**
     * A constraint that the nominal decision breaks.
     *
     * @param agent its owner; empty for a constraint on totals
     * @param constraint its text
     * @param scenario the worst one found; empty for a constraint on totals, where each agent has its own
     * @param value by how much it is broken there
     * @param limit the size of a linear constraint's right-hand side, to compare the value with; otherwise 0
     */
    public record Violation(String agent, String constraint, Map<String, Double> scenario, double value, double limit) {
        /** Creates the violation of a constraint without a right-hand side. */
        public Violation(String agent, String constraint, Map<String, Double> scenario, double value) {
            this(agent, constraint, scenario, value, 0);
        }
    }

    /** Makes the comparison. */
    @ProviderType
    public interface Analyst {
        /** Solves the nominal problem, and tries its answer against the real uncertainty. */
        NominalComparison compare(Problem problem, Settings settings, Monitor monitor);
    }
}
