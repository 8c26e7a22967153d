package org.cutsurf.modeling;

/** What a function is for, which decides how a message calls it. */
enum Role {
    COST("the cost '%s' is not convex"),
    GAIN("maximising '%s' is not a convex problem, because it is not concave"),
    CONSTRAINT("the constraint '%s' is not convex"),
    SMALLER_SIDE("the contribution '%s' is not convex, but a constraint has its total on the smaller side"),
    GREATER_SIDE(
            "the contribution '%s' is not concave, so a constraint with its total on the greater side is not convex"),
    /** A contribution to a total that no constraint uses, which may have any curvature. */
    REPORTED("the contribution '%s' is not convex"),
    EITHER("'%s' is not convex");

    /** Longer texts are cut short in messages. */
    private static final int LONGEST_QUOTE = 200;

    private final String refusal;

    Role(String refusal) {
        this.refusal = refusal;
    }

    String refusalOf(String text) {
        return refusal.replace("%s", shortened(text));
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }
}
