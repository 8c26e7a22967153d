package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.modeling.analysis.Enclosures;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A graph in one scenario, folded onto its tape. */
final class Nonlinear implements Smooth {
    private final Graph graph;
    private final double[] scenario;
    private final Tape tape;
    private final double[] space;

    // Kept for addHessian, which must not allocate.
    private @Nullable HessianPlan packing;
    private double[] packed = {};

    /** Takes the coefficients that were just folded from the start of an array. */
    Nonlinear(Graph graph, double[] scenario, double[] folded) {
        this.graph = graph;
        this.scenario = scenario;
        this.tape = Tape.of(graph.shape());
        this.space = new double[tape.gradientSpace()];
        System.arraycopy(folded, 0, space, 0, tape.entries.length);
    }

    /** Folds a scenario, which is kept, into a graph that has a continuous gradient. */
    static Smooth fold(Graph graph, double[] scenario) {
        return LogSumExps.occurIn(graph) ? new ShiftedSmooth(graph, scenario) : foldAsWritten(graph, scenario);
    }

    /** Does the same, with no guard against overflow. */
    static Smooth foldAsWritten(Graph graph, double[] scenario) {
        Tape tape = Tape.of(graph.shape());
        double[] folded = tape.fold(graph, scenario);
        if (tape.isAffine()) {
            return new Affine(
                    graph.support(),
                    Arrays.copyOf(folded, tape.variables),
                    folded[tape.variables],
                    () -> new Affine.Exact(
                            new double[tape.variables],
                            Enclosures.tangentAtZero(graph, scenario),
                            tape.coefficientSizes(graph, scenario)));
        }
        return Squares.fits(tape) ? new Squares(graph, scenario, tape, folded) : new Nonlinear(graph, scenario, folded);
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
        if (packing == null) {
            packing = HessianPlan.of(graph.shape());
            packed = new double[packing.rows().length];
        }
        differentiate(x);
        packing.evaluate(space, packed);
        int[] support = graph.support();
        for (int k = 0; weight != 0 && k < packed.length; k++) {
            int row = support[packing.rows()[k]];
            triangle[offset + row * (row + 1) / 2 + support[packing.columns()[k]]] += weight * packed[k];
        }
    }

    @Override
    public Hessian hessian() {
        return new Curvature(HessianPlan.of(graph.shape()));
    }

    @Override
    public void slopeSizes(double[] x, double[] sizes) {
        HessianPlan plan = HessianPlan.of(graph.shape());
        int[] rows = plan.rows();
        int[] columns = plan.columns();
        int[] support = graph.support();
        double[] curvatures = new double[rows.length];
        differentiate(x);
        plan.evaluateCautiously(space, curvatures);
        tape.absoluteGradient(graph, scenario, space, sizes);
        for (int k = 0; k < rows.length; k++) {
            double curvature = Double.isFinite(curvatures[k]) ? curvatures[k] : 0;
            sizes[rows[k]] += Math.abs(curvature * x[support[columns[k]]]);
            sizes[columns[k]] += rows[k] == columns[k] ? 0 : Math.abs(curvature * x[support[rows[k]]]);
        }
        for (int k = 0; k < support.length; k++) {
            // An infinite size would excuse any slope.
            sizes[k] = Double.isFinite(sizes[k]) ? sizes[k] : 0;
        }
    }

    @Override
    public Optional<Tangent> tangent(double[] x) {
        return Optional.of(Enclosures.tangent(graph, x, scenario));
    }

    private void differentiate(double[] x) {
        tape.evaluate(graph.support(), x, space, tape.entries.length);
        tape.differentiate(space, tape.entries.length);
    }

    private final class Curvature implements Hessian {
        private final HessianPlan plan;

        Curvature(HessianPlan plan) {
            this.plan = plan;
        }

        @Override
        public int[] rows() {
            return plan.rows();
        }

        @Override
        public int[] columns() {
            return plan.columns();
        }

        @Override
        public void evaluate(double[] x, double[] values) {
            differentiate(x);
            plan.evaluate(space, values);
        }

        @Override
        public boolean isConstant() {
            return Structure.of(graph.shape()).isQuadratic(graph.shape().root());
        }
    }
}
