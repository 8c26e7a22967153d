/**
 * Rewrites what users state into what solvers know: totals into linear couplings, variables that adapt into affine
 * rules, and uncertain equalities into certain ones.
 */
@NullMarked
package org.cutsurf.modeling.rewriting;

import org.jspecify.annotations.NullMarked;
