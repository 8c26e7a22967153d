package org.cutsurf.modeling;

/** What a name stands for. */
sealed interface Symbol {
    /** A name whose elements have consecutive numbers. */
    sealed interface Numbered extends Symbol {
        int first();
    }

    /** Numbers, row by row. */
    record Parameter(Extent extent, double[] values) implements Symbol {}

    /** Variables, from an index of x onwards. */
    record Decision(Extent extent, int first) implements Numbered {}

    /** Uncertain names, from a coordinate onwards. */
    record Uncertain(Extent extent, int first) implements Numbered {}

    /** Totals, from an index among the problem's totals onwards. */
    record Total(Extent extent, int first) implements Numbered {}

    /** A name that is taken, but has no value. */
    record Unusable(String reason) implements Symbol {
        @Override
        public Extent extent() {
            return Extent.SCALAR;
        }
    }

    Extent extent();
}
