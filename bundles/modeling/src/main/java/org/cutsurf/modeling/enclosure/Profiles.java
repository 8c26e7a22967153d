package org.cutsurf.modeling.enclosure;

import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.Graph;

/** Makes the profiles of one function. Safe for several threads. */
public final class Profiles {
    private final Graph graph;
    private final ScenarioTape tape;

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
        return new FoldedProfile(new Coefficients(graph, tape, x));
    }
}
