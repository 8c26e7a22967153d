package org.cutsurf.modeling.function;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.modeling.analysis.RaySlope;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.enclosure.Profiles;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;
import org.jspecify.annotations.Nullable;

/** A graph as the solvers see it. What only some solvers need is worked out when the first of them asks. */
public final class CompiledFunction implements UncertainFunction {
    private final Graph graph;
    private final Region region;
    private final Shapes shapes;
    private final Convexity convexity;
    private final boolean kinked;
    private final LogSumExps logSums;

    // Two threads may both work one of these out; either result serves.
    private volatile @Nullable Layout layout;
    private volatile @Nullable List<UncertainFunction> pieces;

    /** Wraps a graph that is defined throughout its region. */
    public CompiledFunction(Graph graph, Region region, Shapes shapes, Convexity convexity) {
        this.graph = graph;
        this.region = region;
        this.shapes = shapes;
        this.convexity = convexity;
        this.kinked = Structure.of(graph.shape()).hasKink(graph.shape().root());
        this.logSums = new LogSumExps(graph);
    }

    @Override
    public int[] support() {
        return graph.support();
    }

    @Override
    public double value(double[] x, double[] y) {
        Graph safe = logSums.shiftedFor(x, y);
        return safe.evaluate(x, y, Scratch.of(safe.shape().size()));
    }

    @Override
    public double gradient(double[] x, double[] y, double[] gradient) {
        Graph safe = logSums.shiftedFor(x, y);
        Tape tape = Tape.of(safe.shape());
        return tape.gradient(safe.support(), x, tape.fold(safe, y), gradient);
    }

    /** All sums are opened, those of fixed variables too, and so are factors free of x. Whatever else is one term. */
    @Override
    public double termSize(double[] x, double[] y) {
        Shape shape = graph.shape();
        Structure structure = Structure.of(shape);
        double[] sizes = logSums.values(x, y);
        for (int node = 0; node < shape.size(); node++) {
            sizes[node] = Math.abs(sizes[node]);
        }
        for (int node = 0; node < shape.size(); node++) {
            if (shape.op(node) == Op.SUM) {
                sizes[node] = 0;
                for (int k = 0; k < shape.arity(node); k++) {
                    sizes[node] += Math.abs(graph.weight(node, k)) * sizes[shape.operand(node, k)];
                }
            } else if (structure.isLinear(node)) {
                sizes[node] = graph.valueOf(node, x, y, sizes);
            }
        }
        return Double.isFinite(sizes[shape.root()]) ? sizes[shape.root()] : 0;
    }

    @Override
    public ConvexForm inScenario(double[] y, double[] anchor) {
        return kinked ? layout().form(graph, y, anchor) : Nonlinear.fold(graph, y.clone());
    }

    @Override
    public Profile atDecision(double[] x) {
        return LogSumExps.occurIn(graph)
                ? new ShiftedProfile(logSums, region, x)
                : Profiles.of(graph).at(x);
    }

    @Override
    public boolean needsAnchor() {
        return kinked && layout().needsAnchor();
    }

    @Override
    public List<UncertainFunction> pieces() {
        if (!kinked || layout().pieces().isEmpty()) {
            return List.of(this);
        }
        List<UncertainFunction> known = pieces;
        if (known == null) {
            known = layout().pieces().stream()
                    .flatMap(piece -> new CompiledFunction(piece, region, shapes, convexity).pieces().stream())
                    .toList();
            pieces = known;
        }
        return known;
    }

    @Override
    public Optional<List<Smooth>> slopes(double[] y, int[] coordinates) {
        return new Slopes(graph, coordinates).in(y);
    }

    @Override
    public Optional<Profile> steepestSlope(double[] x, double[] direction) {
        return new RaySlope(graph, region, x, direction)
                .steepest()
                .map(slope -> Profiles.of(slope).at(x));
    }

    private Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = new KinkOpener(graph, region, shapes, convexity).layout();
            layout = known;
        }
        return known;
    }
}
