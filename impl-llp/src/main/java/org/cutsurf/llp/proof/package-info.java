/** Upper bounds that hold on a whole set, rounding included. */
@NullMarked
package org.cutsurf.llp.proof;

import org.jspecify.annotations.NullMarked;
