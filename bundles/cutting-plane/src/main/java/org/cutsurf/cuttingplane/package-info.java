/** Cutting-plane consensus, the baseline against which Fu and Wu measure their method. */
@NullMarked
package org.cutsurf.cuttingplane;

import org.jspecify.annotations.NullMarked;
