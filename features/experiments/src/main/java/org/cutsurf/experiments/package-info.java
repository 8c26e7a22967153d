/** Reruns the experiments of Fu and Wu, and writes their tables and plots. */
@NullMarked
package org.cutsurf.experiments;

import org.jspecify.annotations.NullMarked;
