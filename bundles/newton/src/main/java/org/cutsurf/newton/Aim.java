package org.cutsurf.newton;

/**
 * What a Newton step aims at: for each slack and its multiplier, a product of {@code product}, less a share of the
 * second-order term that the predictor step left behind.
 */
record Aim(double product, double secondOrder) {
    /** Mehrotra's predictor, which goes straight for the solution. */
    static final Aim PREDICTOR = new Aim(0, 0);
}
