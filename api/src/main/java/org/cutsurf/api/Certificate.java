package org.cutsurf.api;

import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.UncertainFunction;

/**
 * Multipliers from which a bound follows by arithmetic alone.
 *
 * <p>The weighted sum of the cuts and equalities is convex and at most the total cost at every feasible decision, so
 * its tangent at the point, minimised over the variables' bounds, is a lower bound. The multipliers of each agent's
 * cost are divided by their sum. Without any cost, a positive minimum proves infeasibility. In a cluster each node
 * holds its own agents' part, and the node of the first agent holds that of the shared constraints.
 *
 * @param gap the relative gap that was asked for
 * @param point where the tangent is taken
 * @param agents the names of all agents in the network
 * @param cuts the cuts with a positive multiplier
 * @param equalities the equalities with a multiplier other than zero
 * @param ownPoints by agent, its private part of the point; only for agents that have one
 * @param couplings the multiplier of each of the problem's couplings, the same on every node
 * @param unitFree whether the claim was made by the tests that are free of units, as all but the first release's are
 */
public record Certificate(
        double gap,
        List<Double> point,
        List<String> agents,
        List<WeightedCut> cuts,
        List<WeightedEquality> equalities,
        Map<String, List<Double>> ownPoints,
        List<Double> couplings,
        boolean unitFree) {
    /** The index that stands for an agent's cost. */
    public static final int COST = -1;

    /** Creates a certificate as the first release wrote them. */
    public Certificate(
            double gap,
            List<Double> point,
            List<String> agents,
            List<WeightedCut> cuts,
            List<WeightedEquality> equalities) {
        this(gap, point, agents, cuts, equalities, Map.of(), List.of(), false);
    }

    /**
     * A function in one scenario, with its multiplier.
     *
     * @param agent its owner; empty for a shared constraint
     * @param constraint its index among the owner's inequalities, or {@link #COST}
     * @param piece its index among the function's {@link UncertainFunction#pieces}
     * @param scenario a member of the function's set
     * @param anchor the decision for a piece that {@link UncertainFunction#needsAnchor}; otherwise empty
     * @param choices one for each branch and component of the {@link ConvexForm}; a maximum's are divided by their sum
     * @param multiplier zero or more
     */
    public record WeightedCut(
            String agent,
            int constraint,
            int piece,
            List<Double> scenario,
            List<Double> anchor,
            List<Double> choices,
            double multiplier) {}

    /**
     * An equality's residual, with its multiplier.
     *
     * @param agent its owner; empty for a shared equality
     * @param equality its index among the owner's equalities
     * @param multiplier of either sign
     */
    public record WeightedEquality(String agent, int equality, double multiplier) {}
}
