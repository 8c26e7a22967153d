package org.cutsurf.orchestrator;

import java.util.EnumSet;
import java.util.Set;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.Feature;

/** Finds what in a problem not every strategy can handle. */
final class Features {
    private Features() {}

    static Set<Feature> of(Problem problem) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (!problem.totals().isEmpty() || !problem.couplings().isEmpty()) {
            features.add(Feature.PRIVATE_VARIABLES);
        }
        for (Agent agent : problem.agents()) {
            if (!agent.variables().isEmpty()) {
                features.add(Feature.PRIVATE_VARIABLES);
            }
            if (agent.cost().filter(Features::hasRegion).isPresent()
                    || agent.constraints().stream().anyMatch(Features::hasRegion)) {
                features.add(Feature.REGIONS);
            }
        }
        return features;
    }

    private static boolean hasRegion(RobustFunction function) {
        return !function.isCertain()
                && function.uncertainty().factors().stream()
                        .anyMatch(set -> set.conicForm().isPresent());
    }
}
