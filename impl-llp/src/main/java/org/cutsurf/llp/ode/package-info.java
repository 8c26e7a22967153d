/** The state-event method. */
@NullMarked
package org.cutsurf.llp.ode;

import org.jspecify.annotations.NullMarked;
