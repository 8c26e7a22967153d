/** Finds local maxima in floating point. Nothing here proves anything. */
@NullMarked
package org.cutsurf.llp.search;

import org.jspecify.annotations.NullMarked;
