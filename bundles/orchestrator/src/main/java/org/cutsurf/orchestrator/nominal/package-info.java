/** The price of robustness: the same problem solved as if nothing were uncertain. */
@NullMarked
package org.cutsurf.orchestrator.nominal;

import org.jspecify.annotations.NullMarked;
