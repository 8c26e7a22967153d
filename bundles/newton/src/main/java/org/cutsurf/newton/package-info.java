/**
 * The certified inner solver: a primal-dual interior-point method whose only communication is network-wide sums.
 *
 * <p>{@link org.cutsurf.newton.InteriorPoint} is the method. Each agent turns its cuts into trees of {@link
 * org.cutsurf.newton.Node}s, which eliminate their private variables before anything is summed.
 */
@NullMarked
package org.cutsurf.newton;

import org.jspecify.annotations.NullMarked;
