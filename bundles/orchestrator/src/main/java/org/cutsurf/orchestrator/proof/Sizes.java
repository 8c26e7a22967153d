package org.cutsurf.orchestrator.proof;

import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;

/** The scale of a constraint at a point, in its own units. Margins and prices use it; no claim does. */
public final class Sizes {
    private Sizes() {}

    /** Returns the size of the terms of the function's tangent; 0 if that is not finite. */
    public static double of(UncertainFunction function, double[] x, double[] scenario) {
        double[] gradient = new double[function.support().length];
        return ofTangent(function.support(), x, function.gradient(x, scenario, gradient), gradient);
    }

    /** Does the same for a function whose scenario is already folded in. */
    public static double of(Smooth function, double[] x) {
        double[] gradient = new double[function.support().length];
        return ofTangent(function.support(), x, function.gradient(x, gradient), gradient);
    }

    private static double ofTangent(int[] support, double[] x, double value, double[] gradient) {
        double constant = value;
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            double term = x[support[k]] == 0 ? 0 : gradient[k] * x[support[k]];
            constant -= term;
            size += Math.abs(term);
        }
        // A constraint that no x can move gets no size, since it could meet no margin.
        return size > 0 && Double.isFinite(size + constant) ? size + Math.abs(constant) : 0;
    }
}
