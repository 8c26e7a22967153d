/** The problem file: one class for each of its sections. */
@NullMarked
package org.cutsurf.formats.problem;

import org.jspecify.annotations.NullMarked;
