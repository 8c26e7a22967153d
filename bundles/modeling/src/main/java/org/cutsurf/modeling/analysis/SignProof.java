package org.cutsurf.modeling.analysis;



/** Proves by branch and bound that one node keeps its sign. */
final class SignProof {
    SignProof(Ranges ranges, int node, int sign) {}

    boolean succeeds() {
        return false;
    }
}
