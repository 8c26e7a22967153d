/** Projections onto one agent's own set. */
@NullMarked
package org.cutsurf.dpg.projection;

import org.jspecify.annotations.NullMarked;
