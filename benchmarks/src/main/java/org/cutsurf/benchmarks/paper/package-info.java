/** The inner loop of the paper's method. */
@NullMarked
package org.cutsurf.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
