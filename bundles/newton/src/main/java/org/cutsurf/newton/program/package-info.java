/** Writes an agent's cuts as a program of smooth rows and cones, and reads multipliers back from it. */
@NullMarked
package org.cutsurf.newton.program;

import org.jspecify.annotations.NullMarked;
