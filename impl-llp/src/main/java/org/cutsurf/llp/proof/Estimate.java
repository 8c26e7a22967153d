package org.cutsurf.llp.proof;

/**
 * What a polynomial says of a box.
 *
 * @param bound at least the function's maximum there
 * @param place where the polynomial is high, in the variables of its expansion
 */
record Estimate(double bound, double[] place) {}
