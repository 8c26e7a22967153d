package org.cutsurf.api;

/** A problem, a setting or a file that cannot be used. The message is for the user and needs no stack trace. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one whose message gives the cause, after {@code file:line:column: } where there is such a place. */
    public BadInputException(String message) {
        super(message);
    }

    /** Creates one that keeps the exception behind it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
