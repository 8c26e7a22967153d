package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.modeling.graph.Graph;

/** Reads the coefficients off a certain, affine graph. */
public final class Linear {
    private Linear() {}

    /** Returns the equality that holds where a graph is zero, if the graph is affine with finite coefficients. */
    public static Optional<Equality> zeroOf(String text, Graph graph) {
        if (!(Nonlinear.fold(graph, new double[0]) instanceof Affine affine)
                || !Double.isFinite(Arrays.stream(affine.coefficients()).sum() + affine.constant())) {
            return Optional.empty();
        }
        return Optional.of(new Equality(text, affine.support(), affine.coefficients(), 0 - affine.constant()));
    }
}
