/** The HTML report: one class for each of its sections. */
@NullMarked
package org.cutsurf.report;

import org.jspecify.annotations.NullMarked;
