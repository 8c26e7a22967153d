package org.cutsurf.api.network;

/** A peer is lost or has broken the protocol. The message names it. */
public class NetworkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one with a message for the user. */
    public NetworkException(String message) {
        super(message);
    }

    /** Creates one that keeps the exception behind it. */
    public NetworkException(String message, Throwable cause) {
        super(message, cause);
    }
}
