package org.cutsurf.api.problem;

/**
 * A constraint on totals: a part that all agents know, plus each agent's {@link Share}, is zero or at most zero.
 *
 * <p>All parts are linear. A contribution that is curved or uncertain enters through an auxiliary private variable,
 * which a constraint of the agent keeps above it in every scenario.
 *
 * @param text as the user wrote it
 * @param common affine in the shared variables
 * @param isEquality whether the sum must be zero, and not only at most zero
 * @param weights linear in the problem's totals, by their indices. The shares hold these weights already, so they only
 *     serve to tell whether two nodes mean the same constraint.
 */
public record Coupling(String text, Quadratic common, boolean isEquality, Quadratic weights) {
    /** Creates one whose shares are not made from named totals. */
    public Coupling(String text, Quadratic common, boolean isEquality) {
        this(text, common, isEquality, Quadratic.affine(new int[0], new double[0], 0));
    }

    /**
     * One agent's term in a coupling.
     *
     * @param coupling its index among the problem's couplings
     * @param term affine in the agent's decision
     * @param uncertain whether the term stands for something uncertain, so that the coupling gets no tolerance
     */
    public record Share(int coupling, Quadratic term, boolean uncertain) {}
}
