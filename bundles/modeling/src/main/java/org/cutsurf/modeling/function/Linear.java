package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Numbers;

/** Reads the coefficients off a certain, affine graph. */
public final class Linear {
    private static final double[] NO_SCENARIO = {};

    private Linear() {}

    /** Returns the equality that holds where a graph is zero, if the graph is affine with finite coefficients. */
    public static Optional<Equality> zeroOf(String text, Graph graph) {
        if (!(Nonlinear.fold(graph, NO_SCENARIO) instanceof Affine affine)
                || !Double.isFinite(Arrays.stream(affine.coefficients()).sum() + affine.constant())) {
            return Optional.empty();
        }
        int[] support = affine.support();
        double[] terms = Tape.of(graph.shape()).coefficientSizes(graph, NO_SCENARIO);
        double[] coefficients = new double[support.length];
        Arrays.setAll(coefficients, k -> Numbers.unlessRounding(affine.coefficients()[k], terms[k]));
        double constant = Numbers.unlessRounding(affine.constant(), terms[support.length]);
        return Optional.of(new Equality(text, support, coefficients, 0 - constant));
    }
}
