package org.cutsurf.newton.kkt;

/**
 * The outcome of one network-wide sum, which is the same on every process. It holds a few scalar sums, some vectors
 * over the border, the border's matrix if that was asked for, and a few scalar maxima.
 */
public final class Totals {
    static final int SUMS = 11;
    private static final int MAXIMA = 6;

    final double[] numbers;
    private final int borderSize;
    private final int vectors;
    private final boolean ofMaxima;

    Totals(int borderSize, int vectors, int matrixEntries, boolean ofMaxima) {
        this.borderSize = borderSize;
        this.vectors = vectors;
        this.ofMaxima = ofMaxima;
        numbers = new double[SUMS + MAXIMA + vectors * borderSize + matrixEntries];
    }

    /** Returns one of the scalar sums. */
    public double sum(Enum<?> sum) {
        return numbers[placeOfSum(sum)];
    }

    double sum(int place) {
        return numbers[place];
    }

    /** Returns one of the scalar maxima; negative infinity if no block raised it. */
    public double maximum(Enum<?> maximum) {
        return numbers[placeOfMaximum(maximum)];
    }

    /** Returns how many leading numbers are added up. */
    int summed() {
        return ofMaxima ? SUMS : numbers.length - MAXIMA;
    }

    double fold(double known, double more) {
        return ofMaxima ? Math.max(known, more) : known + more;
    }

    @SuppressWarnings("EnumOrdinal")
    static int placeOfSum(Enum<?> sum) {
        return sum.ordinal();
    }

    int placeOfMaximum(Enum<?> maximum) {
        return numbers.length - MAXIMA + placeOfSum(maximum);
    }

    int placeOfVector(int index) {
        return SUMS + index * borderSize;
    }

    int placeOfMatrix() {
        return placeOfVector(vectors);
    }
}
