/** Assembles a solve from services, and holds the cutting-surface loop. */
@NullMarked
package org.cutsurf.orchestrator;

import org.jspecify.annotations.NullMarked;
