/** The cuts and margins of Fu and Wu. */
@NullMarked
package org.cutsurf.orchestrator.paper;

import org.jspecify.annotations.NullMarked;
