package org.cutsurf.newton;

/** The layout of the sum that describes the restricted problem at the current point. */
final class Totals {
    /** The total cost, with each agent's greatest cut. */
    static final int COST = 0;

    /** The Lagrangian's part that comes from costs, and the part that comes from constraints and their margins. */
    static final int COST_TERMS = 1;

    static final int CONSTRAINT_TERMS = 2;

    /** The size of what was added up in CONSTRAINT_TERMS, against which its rounding is judged. */
    static final int CONSTRAINT_SIZE = 3;

    static final int COMPLEMENTARITY = 4;
    static final int DEGREE = 5;

    /** Each constraint's multiplier times the amount by which it misses its slack. */
    static final int RESIDUAL = 6;

    /** How many agents have a curved function, and how many want to stop. */
    static final int CURVED = 7;

    static final int STOPPING = 8;

    /** How many cuts are violated beyond their tolerance. */
    static final int VIOLATED = 9;

    final int costGradient;
    final int constraintGradient;

    /** The change in the Lagrangian's gradient that the predictor's multipliers would make if x stayed. */
    final int predictor;

    /** The Newton matrix, as a packed lower triangle. */
    final int matrix;

    final double[] values;

    Totals(int variables) {
        costGradient = VIOLATED + 1;
        constraintGradient = costGradient + variables;
        predictor = constraintGradient + variables;
        matrix = predictor + variables;
        values = new double[matrix + variables * (variables + 1) / 2];
    }

    double get(int entry) {
        return values[entry];
    }

    boolean isFinite() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isFinite(sum);
    }
}
