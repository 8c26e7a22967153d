package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.graph.Graph;

/** A graph with {@link LogSumExps} in one scenario, which is evaluated at each point on a copy that suits it. */
final class ShiftedSmooth implements Smooth {
    private final LogSumExps logSums;
    private final double[] scenario;
    private final Smooth asWritten;
    private Graph copy;
    private Smooth folded;

    ShiftedSmooth(Graph graph, double[] scenario) {
        this.logSums = new LogSumExps(graph);
        this.scenario = scenario;
        this.asWritten = Nonlinear.foldAsWritten(graph, scenario);
        this.copy = graph;
        this.folded = asWritten;
    }

    private Smooth near(double[] x) {
        Graph suited = logSums.shiftedFor(x, scenario);
        if (!suited.equals(copy)) {
            copy = suited;
            folded = Nonlinear.foldAsWritten(suited, scenario);
        }
        return folded;
    }

    @Override
    public int[] support() {
        return asWritten.support();
    }

    @Override
    public boolean isAffine() {
        return asWritten.isAffine();
    }

    @Override
    public double value(double[] x) {
        return near(x).value(x);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
        return near(x).gradient(x, gradient);
    }

    @Override
    public void addHessian(double[] x, double weight, double[] triangle, int offset) {
        near(x).addHessian(x, weight, triangle, offset);
    }

    @Override
    public Hessian hessian() {
        Hessian pattern = asWritten.hessian();
        return new Hessian() {
            @Override
            public int[] rows() {
                return pattern.rows();
            }

            @Override
            public int[] columns() {
                return pattern.columns();
            }

            @Override
            public void evaluate(double[] x, double[] values) {
                // Shifts leave the pattern alone, unless terms happen to cancel in the copy.
                Hessian shifted = near(x).hessian();
                boolean fits = Arrays.equals(shifted.rows(), rows()) && Arrays.equals(shifted.columns(), columns());
                (fits ? shifted : pattern).evaluate(x, values);
            }
        };
    }

    @Override
    public void slopeSizes(double[] x, double[] sizes) {
        near(x).slopeSizes(x, sizes);
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return near(x).tangent(x);
    }
}
