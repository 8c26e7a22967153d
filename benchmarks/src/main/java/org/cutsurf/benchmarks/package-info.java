/** Warm timings of cutsurf and of ojAlgo on a grid, for any problem files. */
@NullMarked
package org.cutsurf.benchmarks;

import org.jspecify.annotations.NullMarked;
