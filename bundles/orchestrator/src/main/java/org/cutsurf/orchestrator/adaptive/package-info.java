/** The cut policy of the certified method. */
@NullMarked
package org.cutsurf.orchestrator.adaptive;

import org.jspecify.annotations.NullMarked;
