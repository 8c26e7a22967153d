/** Graphs as the functions that solvers call: values, derivatives, cuts and slopes. */
@NullMarked
package org.cutsurf.modeling.function;

import org.jspecify.annotations.NullMarked;
