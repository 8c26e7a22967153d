/** The lower-level solvers, which find and prove worst cases. */
@NullMarked
package org.cutsurf.llp;

import org.jspecify.annotations.NullMarked;
