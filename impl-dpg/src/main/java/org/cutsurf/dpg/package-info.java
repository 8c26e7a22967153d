/** Distributed projected gradient, the inner solver of Fu and Wu. */
@NullMarked
package org.cutsurf.dpg;

import org.jspecify.annotations.NullMarked;
