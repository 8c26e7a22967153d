package org.cutsurf.modeling;

import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.modeling.analysis.Curvatures;
import org.cutsurf.modeling.analysis.Ranges;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.function.CompiledFunction;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shapes;

import java.util.function.IntUnaryOperator;

/** Checks a graph before it joins a problem: it must be defined throughout its region, and not be shown non-convex. */
record Admission(String text, Role role, boolean declaredConvex, Shapes shapes) {
    RobustFunction admit(Graph graph, Region region, IntUnaryOperator origins) {
        boolean proven = Structure.of(graph.shape()).isPlain()
                || new Curvatures(new Ranges(graph, region)).isConvex(graph.shape().root(), 1);
        Convexity convexity = proven ? Convexity.PROVEN : declaredConvex ? Convexity.DECLARED : Convexity.UNKNOWN;
        return new RobustFunction(text, new CompiledFunction(graph, region, shapes, convexity), region.uncertainty(), convexity);
    }
}
