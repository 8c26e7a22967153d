package org.cutsurf.modeling;

/**
 * One face of a polytope: {@code coefficients * y <= limit}.
 *
 * @param coefficients one for each of the polytope's names
 * @param limit the right-hand side
 */
public record LinearRow(double[] coefficients, double limit) {}
