/** Slacks with their multipliers, and the complementarity conditions between them. */
@NullMarked
package org.cutsurf.newton.cones;

import org.jspecify.annotations.NullMarked;
