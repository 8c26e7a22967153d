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
        double terms = Tape.of(graph.shape()).coefficientSizes(graph, NO_SCENARIO)[affine.support().length];
        double constant = Numbers.unlessRounding(affine.constant(), terms);
        return Optional.of(new Equality(text, affine.support(), affine.coefficients(), 0 - constant));
    }
}
