package org.cutsurf.modeling;

import java.util.Locale;

/** How large a problem may be. The limits refuse a slip such as {@code 1..1e9} before it fills the memory. */
final class Limits {
    /** Of one range, one declaration, one family, or one expression's terms. */
    static final int MOST_ELEMENTS = 10_000_000;

    /** Shared, private and auxiliary, over all agents that are read. */
    static final int MOST_VARIABLES = 20_000_000;

    static final int MOST_AGENTS = 200_000;
    static final int MOST_INDICES = 6;

    /** Of loops inside one another. A triangle counts as its square, hence the room above the limit on terms. */
    static final long MOST_PASSES = 200_000_000;

    /** Over the whole problem. A nonzero such as {@code a[i, j]*x[j]} takes about eight. */
    static final long MOST_STEPS = 2_000_000_000;

    /** Over the whole problem. A nonzero takes one if it is certain, and three or four if it is not. */
    static final long MOST_OPERATIONS = 400_000_000;

    /** Of one expression, all of which are held at once while it is built. */
    private static final int MOST_OPERATIONS_AT_ONCE = 50_000_000;

    private Limits() {}

    static void check(int at, long count, String what) {
        if (count > MOST_ELEMENTS) {
            throw tooMany(at, what, MOST_ELEMENTS);
        }
    }

    static void checkAgents(int count) {
        if (count > MOST_AGENTS) {
            throw new ExpressionException(0, "this makes more agents than the limit of " + shown(MOST_AGENTS));
        }
    }

    static void checkPasses(int at, long count) {
        if (count > MOST_PASSES) {
            throw new ExpressionException(
                    at, "too many terms: these loops make over " + shown(MOST_PASSES) + " passes");
        }
    }

    static void checkOperations(int at, int count) {
        if (count > MOST_OPERATIONS_AT_ONCE) {
            throw tooMany(at, "operations in one expression", MOST_OPERATIONS_AT_ONCE);
        }
    }

    static ExpressionException tooMany(int at, String what, long limit) {
        return new ExpressionException(at, "too many " + what + "; the limit is " + shown(limit));
    }

    private static String shown(long limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
