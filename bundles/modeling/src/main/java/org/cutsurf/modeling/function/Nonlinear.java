package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.analysis.Enclosures;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A graph in one scenario, folded onto its tape. */
final class Nonlinear implements Smooth {
    private final Graph graph;
    private final double[] scenario;
    private final Tape tape;
    private final double[] space;
    private @Nullable HessianPlan hessian;

    private Nonlinear(Graph graph, double[] scenario, Tape tape, double[] space) {
        this.graph = graph;
        this.scenario = scenario;
        this.tape = tape;
        this.space = space;
    }

    /** Folds a scenario, which is kept, into a graph that has a continuous gradient. */
    static Smooth fold(Graph graph, double[] scenario) {
        Tape tape = Tape.of(graph.shape());
        double[] folded = Scratch.of(tape.foldingSpace());
        tape.fold(graph, scenario, folded);
        if (tape.isAffine()) {
            return new Affine(
                    graph.support(),
                    Arrays.copyOf(folded, tape.variables),
                    folded[tape.variables],
                    new EnclosedPlane(
                            graph.support(),
                            new double[tape.variables],
                            () -> Enclosures.tangentAtZero(graph, scenario)));
        }
        if (Squares.fits(tape)) {
            return new Squares(graph, scenario, tape, folded);
        }
        double[] space = new double[tape.gradientSpace()];
        System.arraycopy(folded, 0, space, 0, tape.entries.length);
        return new Nonlinear(graph, scenario, tape, space);
    }

    @Override
    public int[] support() {
        return graph.support();
    }

    @Override
    public boolean isAffine() {
        return false;
    }

    @Override
    public double value(double[] x) {
        return tape.evaluate(graph.support(), x, space, tape.entries.length);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        return tape.gradient(graph.support(), x, space, gradient);
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {
        if (hessian == null) {
            hessian = HessianPlan.of(graph.shape());
        }
        tape.evaluate(graph.support(), x, space, tape.entries.length);
        tape.differentiate(space, tape.entries.length);
        hessian.add(graph.support(), space, weight, triangle, offset);
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return Optional.of(Enclosures.tangent(graph, x, scenario));
    }
}
