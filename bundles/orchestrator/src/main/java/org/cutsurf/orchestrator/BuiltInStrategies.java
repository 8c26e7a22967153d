package org.cutsurf.orchestrator;

import java.util.List;
import java.util.Set;
import org.cutsurf.api.strategy.Kind;

/** Where cutsurf's own strategies come from, for the message about one that is missing. */
final class BuiltInStrategies {
    private record Source(String artifact, String karafFeature, Set<String> strategies) {}

    private static final List<Source> SOURCES = List.of(
            new Source("cutsurf-newton", "cutsurf", Set.of("inner=newton", "termination=gap")),
            new Source("cutsurf-impl-llp", "cutsurf", Set.of("llp=auto", "llp=interval", "llp=convex", "llp=ode")),
            new Source(
                    "cutsurf-network",
                    "cutsurf",
                    Set.of(
                            "schedule=exponential",
                            "schedule=ring",
                            "schedule=complete",
                            "schedule=periodic",
                            "schedule=random")),
            new Source(
                    "cutsurf-impl-dpg",
                    "cutsurf-paper",
                    Set.of(
                            "inner=dpg",
                            "projection=dual-newton",
                            "projection=ojalgo",
                            "termination=zeroth-order",
                            "termination=consensus")),
            new Source("cutsurf-cutting-plane", "cutsurf-cutting-plane", Set.of("method=cutting-plane")));

    private BuiltInStrategies() {}

    /** Returns the end of a sentence that says what to install, or nothing for a name that is not ours. */
    static String advice(Kind kind, String name) {
        return SOURCES.stream()
                .filter(source -> source.strategies().contains(kind.label() + "=" + name))
                .map(source -> "; it comes with the artifact org.cutsurf:" + source.artifact()
                        + ", or the Karaf feature " + source.karafFeature())
                .findFirst()
                .orElse("");
    }
}
