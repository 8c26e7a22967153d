package org.cutsurf.api.problem;

/**
 * The worst case of a function over its uncertainty. As a constraint it must be at most zero; as a cost it is
 * minimised.
 *
 * @param text as the user wrote it
 * @param function g(x, y), or f(x, y) for a cost
 * @param uncertainty the set Y; {@link Uncertainty#NONE} if the function is certain
 * @param convexity what is known of its convexity in x
 */
public record RobustFunction(String text, UncertainFunction function, Uncertainty uncertainty, Convexity convexity) {
    /** Tells whether the function depends on x alone. */
    public boolean isCertain() {
        return uncertainty.dimension() == 0;
    }
}
