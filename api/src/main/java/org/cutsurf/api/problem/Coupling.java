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
 */
public record Coupling(String text, Quadratic common, boolean isEquality) {
    /**
     * One agent's term in a coupling.
     *
     * @param coupling its index among the problem's couplings
     * @param term affine in the agent's decision
     * @param uncertain whether the term stands for something uncertain, so that the coupling gets no tolerance
     */
    public record Share(int coupling, Quadratic term, boolean uncertain) {}
}
