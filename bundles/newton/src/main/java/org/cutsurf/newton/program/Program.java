package org.cutsurf.newton.program;

import java.util.List;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Smooth;

/**
 * One block of the restricted problem, in the user's units: a cost and rows in some variables.
 *
 * <p>Variables and the rows' multipliers are numbered together as <em>unknowns</em>. Those of the block's interior come
 * first. The others are its copies of unknowns on the border, whose bounds and constants the common block holds.
 *
 * @param interior how many unknowns are the block's own
 * @param border for each further unknown, its number in the common block
 * @param roles one for each unknown
 * @param variables for each unknown, its index in the agent's decision; {@link #NONE} if it has none
 * @param lower each unknown's lower bound, if it is a variable
 * @param upper each unknown's upper bound, if it is a variable
 * @param offsets a variable's coefficient in the cost, or a row's constant
 * @param costConstant the cost's own constant
 * @param jacobian the rows' coefficients
 * @param costHessian the cost's constant second derivatives, each pair once
 * @param curved the terms that are none of the above
 * @param cones each followed by its two extra unknowns
 */
public record Program(
        int interior,
        int[] border,
        Role[] roles,
        int[] variables,
        double[] lower,
        double[] upper,
        double[] offsets,
        double costConstant,
        Entries jacobian,
        Entries costHessian,
        List<Curved> curved,
        List<Cone> cones) {
    /** Stands for a missing index. */
    public static final int NONE = Integer.MIN_VALUE;

    /** Returns the number of unknowns. */
    public int size() {
        return roles.length;
    }

    /** Entries of a symmetric matrix over the unknowns. */
    public record Entries(int[] rows, int[] columns, double[] values) {
        /** Returns how many there are. */
        public int count() {
            return values.length;
        }
    }

    /**
     * A convex term of a row or of the cost.
     *
     * @param row {@link #NONE} for the cost
     * @param columns the unknown of each variable in the function's support; {@link #NONE} for a fixed one
     */
    public record Curved(Smooth function, Hessian hessian, int row, int[] columns) {}

    /** A run of rows with the role {@link Role#CONE}. */
    public record Cone(int first, int size) {}
}
