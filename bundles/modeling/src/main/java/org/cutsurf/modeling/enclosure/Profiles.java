package org.cutsurf.modeling.enclosure;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Makes the profiles of one function. Safe for several threads. */
public final class Profiles {
    private final Graph graph;
    private final ScenarioTape tape;

    /** Two threads may both work this out; either result serves. */
    private volatile @Nullable List<Graph> layers;

    private Profiles(Graph graph) {
        this.graph = graph;
        tape = graph.shape().plan(ScenarioTape.class, ScenarioTape::new);
    }

    /** Prepares for a graph. Graphs of one shape share the work. */
    public static Profiles of(Graph graph) {
        return new Profiles(graph);
    }

    /** Returns the function at a decision. */
    public Profile at(double[] x) {
        return new FoldedProfile(new Coefficients(graph, tape, x), this);
    }

    /** Splits the function at a decision, of which only the support counts. */
    Optional<Profile.Nesting> nesting(double[] x) {
        List<Graph> known = layers;
        if (known == null) {
            known = Layers.of(graph);
            layers = known;
        }
        List<Profile> profiles = known.stream().map(layer -> of(layer).at(x)).toList();
        return profiles.isEmpty()
                ? Optional.empty()
                : Optional.of(new Profile.Nesting(profiles.get(0), profiles.get(1), profiles.get(2)));
    }
}
