/**
 * The certified inner solver: a sparse primal-dual interior-point method whose only communication is network-wide sums.
 *
 * <p>Read {@code InnerSolves}, then {@code method.Attempts} and {@code method.Path}, which is the loop.
 */
@NullMarked
package org.cutsurf.newton;

import org.jspecify.annotations.NullMarked;
