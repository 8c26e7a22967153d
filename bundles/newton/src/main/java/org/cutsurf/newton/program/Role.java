package org.cutsurf.newton.program;

/** What an unknown of the KKT system stands for. A row's unknown is its multiplier. */
public enum Role {
    /** A variable of the decision. */
    VARIABLE(true),
    /** A variable that stands for a kink, a set's worst case or the greatest of a cost's cuts. */
    AUXILIARY(true),
    /** A row that must be zero. */
    EQUALITY(false),
    /** A row that must be at most zero. */
    INEQUALITY(false),
    /** One that stands for a whole set of scenarios, and so gets no tolerance. */
    EXACT_INEQUALITY(false),
    /** An equality that defines auxiliary variables, and so can always be met. */
    AUXILIARY_EQUALITY(false),
    /** An inequality of that kind. */
    AUXILIARY_INEQUALITY(false),
    /** One of several rows whose negatives lie in a second-order cone. */
    CONE(false),
    /** The two unknowns that keep a cone's block of the system sparse. They have steps, but no values. */
    CONE_DOWNDATE(false),
    CONE_UPDATE(true);

    private final boolean primal;

    Role(boolean primal) {
        this.primal = primal;
    }

    /** Tells whether the unknown's pivot is positive, as that of a variable is. */
    public boolean isPrimal() {
        return primal;
    }

    /** Tells whether the unknown is a multiplier that may not be negative. */
    public boolean isInequality() {
        return this == INEQUALITY || this == EXACT_INEQUALITY || this == AUXILIARY_INEQUALITY;
    }

    /** Tells whether the unknown is a row of the user's, which may be impossible to meet. */
    public boolean isConstraint() {
        return this == EQUALITY || this == INEQUALITY || this == EXACT_INEQUALITY;
    }
}
