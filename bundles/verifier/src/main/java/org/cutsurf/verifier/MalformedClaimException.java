package org.cutsurf.verifier;

/** A fault after which the rest of a claim cannot be checked. */
final class MalformedClaimException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    MalformedClaimException(String fault) {
        super(fault);
        this.fault = fault;
    }

    static void require(boolean rule, String fault) {
        if (!rule) {
            throw new MalformedClaimException(fault);
        }
    }

    String fault() {
        return fault;
    }
}
