/** Stop tests that agents run by passing counters to their neighbours. */
@NullMarked
package org.cutsurf.dpg.termination;

import org.jspecify.annotations.NullMarked;
