package org.cutsurf.newton.kkt;

import org.cutsurf.newton.program.Program;

/**
 * One block's end of a network-wide sum. An agent's block sends its entries on the border. The common block, whose turn
 * comes when the sum is complete, receives them. Each ignores the other's call, so one piece of code serves both.
 */
public final class Port {
    private final Totals totals;
    private final double[] numbers;
    private final Program program;
    private final boolean isCommon;

    Port(Totals totals, double[] numbers, Program program, boolean isCommon) {
        this.totals = totals;
        this.numbers = numbers;
        this.program = program;
        this.isCommon = isCommon;
    }

    boolean isCommon() {
        return isCommon;
    }

    /** Adds to one of the scalar sums, which each step names by an enum of its own. */
    public void add(Enum<?> sum, double term) {
        numbers[Totals.placeOfSum(sum)] += term;
    }

    void add(int place, double term) {
        numbers[place] += term;
    }

    /** Raises one of the scalar maxima. */
    public void raise(Enum<?> maximum, double value) {
        int place = totals.placeOfMaximum(maximum);
        numbers[place] = Math.max(numbers[place], value);
    }

    /** Folds the border entries of an agent's vector into one of the vectors that are summed. */
    public void send(int index, double[] vector) {
        int start = totals.placeOfVector(index);
        int[] border = program.border();
        for (int k = 0; k < border.length; k++) {
            numbers[start + border[k]] = totals.fold(numbers[start + border[k]], vector[program.interior() + k]);
        }
    }

    /** Folds what the agents sent into a vector of the common block. */
    public void receive(int index, double[] vector) {
        int start = totals.placeOfVector(index);
        for (int k = 0; isCommon && k < vector.length; k++) {
            vector[k] = totals.fold(vector[k], numbers[start + k]);
        }
    }

    /** Sends or receives, after which a vector's entries in the block's interior are complete. */
    public void complete(int index, double[] vector) {
        send(index, vector);
        receive(index, vector);
    }

    void sendMatrix(int[] places, double[] values) {
        int start = totals.placeOfMatrix();
        for (int k = 0; k < places.length; k++) {
            numbers[start + places[k]] += values[k];
        }
    }

    void receiveMatrix(double[] values, int offset) {
        System.arraycopy(numbers, totals.placeOfMatrix(), values, offset, isCommon ? values.length - offset : 0);
    }
}
