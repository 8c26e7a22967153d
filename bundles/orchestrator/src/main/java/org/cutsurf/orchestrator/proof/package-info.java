/** Examines what strategies offer, keeps what that proves, and derives the result from it alone. */
@NullMarked
package org.cutsurf.orchestrator.proof;

import org.jspecify.annotations.NullMarked;
