package org.cutsurf.newton;

/** Slacks and multipliers that must stay inside a cone, and whose products the method drives to zero together. */
interface Cone {
    /** Returns the number of products. */
    int degree();

    /** Returns their sum. */
    double complementarity();

    /** Folds the current step into a {@link StepMeasure}. */
    void measure(double[] measure);

    /** Remembers the current step as the predictor. */
    void keepSecondOrder();

    void advance(double primalLength, double dualLength);
}
