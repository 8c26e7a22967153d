package org.cutsurf.modeling;

import org.osgi.annotation.versioning.ConsumerType;

/** A function g(x, y) of which only values are known: convex in x, continuous in y. */
@FunctionalInterface
@ConsumerType
public interface ScenarioFunction {
    /**
     * Returns the value at a decision within the variables' bounds. It is called from several threads at once, and must
     * neither keep nor change its arguments.
     *
     * @param x all variables, in the order of their declaration
     * @param y the scenario
     */
    double value(double[] x, double[] y);
}
