package org.cutsurf.modeling;

import org.cutsurf.api.BadInputException;

/** A fault at a known place in the text of an expression or a declaration. */
public final class ExpressionException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    /** Creates one whose message gives the cause alone. */
    public ExpressionException(int offset, String message) {
        super(message);
        this.offset = offset;
    }

    ExpressionException(int offset, String message, Throwable cause) {
        super(message, cause);
        this.offset = offset;
    }

    /** Returns the index of the character at fault; 0 if the fault concerns the whole text. */
    public int offset() {
        return offset;
    }
}
