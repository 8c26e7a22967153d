package org.cutsurf.api.problem;

import java.util.List;

/**
 * A set as conic duality needs it: the points y for which some lifting u puts the rows' values at (y, u) in a cone.
 *
 * <p>It guides the solver towards the worst case and proves nothing, so its numbers may be rounded.
 *
 * @param lifted the length of u, whose entries are numbered after those of y
 * @param zero affine functions that must be zero
 * @param nonnegative affine functions that must be zero or more
 * @param secondOrder lists of affine functions, of which the first must be at least the length of the others
 * @param hull a box that holds the set
 */
public record ConicForm(
        int lifted,
        List<Quadratic> zero,
        List<Quadratic> nonnegative,
        List<List<Quadratic>> secondOrder,
        UncertaintySet.Box hull) {}
