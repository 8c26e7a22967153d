/** Rechecks what a result claims, with none of the code that found the bound. */
@NullMarked
package org.cutsurf.verifier;

import org.jspecify.annotations.NullMarked;
