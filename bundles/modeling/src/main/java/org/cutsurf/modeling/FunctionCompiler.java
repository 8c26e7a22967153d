package org.cutsurf.modeling;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.modeling.analysis.Curvatures;
import org.cutsurf.modeling.analysis.DomainCheck;
import org.cutsurf.modeling.analysis.Ranges;
import org.cutsurf.modeling.analysis.Refutation;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Simplifier;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.function.CompiledFunction;
import org.cutsurf.modeling.function.Definiteness;
import org.cutsurf.modeling.function.TermReader;
import org.cutsurf.modeling.function.Terms;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shapes;

/**
 * Turns a graph into a function of the problem. A plain sum of terms is held as its nonzeros. Any other graph must be
 * defined throughout its region, and not be shown non-convex.
 */
record FunctionCompiler(String text, Role role, boolean declaredConvex, Shapes shapes) {
    /** Returns the function, given where in the text each node of its graph was written. */
    RobustFunction compile(Graph written, Region region, IntUnaryOperator origins) {
        Optional<Terms.Sum> sum = TermReader.read(written, region);
        if (sum.isPresent() && new Definiteness(sum.get().curvature()).isConvexToRounding()) {
            return new RobustFunction(text, sum.get().function(), region.uncertainty(), Convexity.PROVEN);
        }
        if (Structure.of(written.shape()).isPlain()) {
            return function(written, region, Convexity.PROVEN);
        }
        Ranges asWritten = new Ranges(written, region);
        DomainCheck domain = new DomainCheck(asWritten);
        Optional<DomainCheck.Fault> fault = domain.fault();
        if (fault.isPresent()) {
            throw new ExpressionException(
                    origins.applyAsInt(fault.get().node()), fault.get().message());
        }
        if (role == Role.REPORTED) {
            return function(written, region, Convexity.UNKNOWN);
        }
        Ranges ranges = new Simplifier(asWritten, domain.grazing())
                .simplified(shapes)
                .map(simpler -> new Ranges(simpler, region))
                .orElse(asWritten);
        Curvatures curvatures = new Curvatures(ranges);
        if (curvatures.isConvex(ranges.graph().shape().root(), 1)) {
            return function(ranges.graph(), region, Convexity.PROVEN);
        }
        Optional<String> witness = new Refutation(curvatures).witness(role == Role.GAIN || role == Role.GREATER_SIDE);
        if (witness.isPresent()) {
            throw new ExpressionException(0, role.refusalOf(text) + ": " + witness.get());
        }
        return function(ranges.graph(), region, declaredConvex ? Convexity.DECLARED : Convexity.UNKNOWN);
    }

    private RobustFunction function(Graph graph, Region region, Convexity convexity) {
        return new RobustFunction(
                text, new CompiledFunction(graph, region, shapes, convexity), region.uncertainty(), convexity);
    }
}
