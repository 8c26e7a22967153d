package org.cutsurf.api.strategy;

import java.util.List;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.UncertaintySet;

/** One piece of a function in one scenario, with a margin: the paper's cutting surface. Compared by identity. */
public final class Cut {
    private final int piece;
    private final UncertainFunction function;
    private final double[] scenario;
    private final double[] anchor;
    private final List<Cover> covers;
    private final ConvexForm form;
    private double margin;

    Cut(int piece, UncertainFunction function, double[] scenario, double[] anchor, List<Cover> covers) {
        this.piece = piece;
        this.function = function;
        this.scenario = scenario.clone();
        this.anchor = function.needsAnchor() ? anchor.clone() : new double[0];
        this.covers = List.copyOf(covers);
        this.form = function.inScenario(this.scenario, this.anchor);
    }

    /** Returns the piece's index in its {@link Requirement}. */
    public int piece() {
        return piece;
    }

    /** Returns the piece itself, for a solver that needs only values and subgradients. */
    public UncertainFunction function() {
        return function;
    }

    /** Returns the scenario. */
    public double[] scenario() {
        return scenario;
    }

    /** Returns the decision at which the form is exact; empty if it is exact everywhere. */
    public double[] anchor() {
        return anchor;
    }

    /** Returns the piece in that scenario, as a function of x. */
    public ConvexForm form() {
        return form;
    }

    /**
     * Returns the sets whose worst case is added to the form. Only a policy that {@link CutPolicy#needsBounds} makes
     * cuts with any.
     */
    public List<Cover> covers() {
        return covers;
    }

    /** Returns the paper's epsilon: how far below zero the cut must stay. A cost's cuts have none. */
    public double margin() {
        return margin;
    }

    /** Sets the margin, to zero or more. */
    public void setMargin(double margin) {
        this.margin = margin;
    }

    /**
     * A whole factor of the uncertainty in one cut, which gains the greatest value of {@code (y - centre) * slopes(x)}
     * for y in the set: the exact robust counterpart. The cut's scenario holds the centre in these coordinates.
     *
     * @param offset where the factor's coordinates start in a scenario
     * @param set a box, ball, budget or polytope
     * @param slopes one for each coordinate, affine in x
     */
    public record Cover(int offset, UncertaintySet set, List<Smooth> slopes) {}
}
