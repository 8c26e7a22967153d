package org.cutsurf.api.problem;

/**
 * One agent's term in a total, at its worst case. It serves the result alone: {@link Coupling}s constrain the totals.
 *
 * @param total its index among the problem's totals
 * @param function the term; its negative, if {@code negated}
 * @param negated whether the worst case is the term's least value, as for a supply
 */
public record Contribution(int total, RobustFunction function, boolean negated) {}
