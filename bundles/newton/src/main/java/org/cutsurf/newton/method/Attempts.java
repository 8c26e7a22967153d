package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.newton.method.Answer.Standing;

/** The ways to go at one restricted problem, from the quickest to the surest. Every method is collective. */
public final class Attempts {
    /** The shares of a ray's longest entry up to which its other entries may be what is left of its start. */
    private static final double[] RAY_DUST = {1e-11, 1e-7, 1e-3};

    private final Workspace workspace;
    private final Anchor anchor;

    /** Prepares to solve in a workspace. */
    public Attempts(Workspace workspace) {
        this.workspace = workspace;
        anchor = new Anchor(workspace);
    }

    /** Starts from the solution that another workspace still holds. Gives nothing unless that leads to the optimum. */
    public Optional<Answer> warm(Workspace last) {
        if (!new WarmStart(last, workspace).start()) {
            return Optional.empty();
        }
        return Optional.of(new Path(workspace, Goal.OPTIMUM, Manner.WARM).follow())
                .filter(answer -> answer.standing().isAtLeast(Standing.OPTIMAL));
    }

    /** Solves from nothing. */
    public Answer cold() {
        return anchor.placeAndEquilibrate() ? solve(Goal.OPTIMUM) : interrupted();
    }

    /** Solves within a box, in the present units. */
    public Answer within(double radius) {
        anchor.place();
        return solve(Goal.within(radius));
    }

    private Answer solve(Goal goal) {
        Answer best = fromLeastSquares(goal, Manner.COLD);
        if (best.standing().isAtLeast(Standing.OPTIMAL)) {
            return best;
        }
        // Where the path ended says more about the right units than the anchor did, unless a box was drawn in these.
        if (best.standing() != Standing.UNDEFINED && Double.isInfinite(goal.radius()) && !anchor.equilibrateHere()) {
            return interrupted();
        }
        if (!best.standing().isAtLeast(Standing.NEAR)) {
            Answer elastic = feasibility();
            if (elastic.standing().isAtLeast(Standing.INFEASIBLE)) {
                return elastic;
            }
        }
        anchor.place();
        best = best.orBetter(fromLeastSquares(goal, Manner.SHARP));
        if (best.standing().isAtLeast(Standing.OPTIMAL)) {
            return best;
        }
        anchor.place();
        new ColdStart(workspace, goal).centred();
        return best.orBetter(new Path(workspace, goal, Manner.CAUTIOUS).follow());
    }

    private Answer fromLeastSquares(Goal goal, Manner manner) {
        return new ColdStart(workspace, goal).leastSquares()
                ? new Path(workspace, goal, manner).follow()
                : interrupted();
    }

    /** Looks for a feasible point, or a proof that there is none, in the present units. */
    public Answer feasibility() {
        anchor.place();
        new ColdStart(workspace, Goal.FEASIBILITY).centred();
        return new Path(workspace, Goal.FEASIBILITY, Manner.COLD).follow();
    }

    /**
     * Returns directions as {@link #directions} does, from a solve for the ray itself; none unless the problem is linear.
     * An iterate that has run away gives a ray only to within its start, which is too rough for many rows.
     */
    public List<Answer> rays() {
        if (!Residuals.of(workspace, Goal.OPTIMUM, 0).isLinear()) {
            return List.of();
        }
        workspace.move(block -> Arrays.fill(block.point, 0));
        fromLeastSquares(Goal.RAY, Manner.COLD);
        return directions();
    }

    /** Returns the present iterate with more and more of its small entries swept away, to be tried as rays. */
    public List<Answer> directions() {
        double size = size();
        Termination termination = new Termination(workspace);
        return Arrays.stream(RAY_DUST)
                .mapToObj(dust -> termination.direction(dust * size))
                .toList();
    }

    /** Returns the size of the present iterate's greatest variable, in the solver's units. */
    public double size() {
        return Residuals.of(workspace, Goal.FEASIBILITY, 0).primalSize();
    }

    private Answer interrupted() {
        return new Termination(workspace).unswept(Standing.INTERRUPTED);
    }
}
