/** Markup in which a user's text stays text, and charts as inline SVG. */
@NullMarked
package org.cutsurf.report.page;

import org.jspecify.annotations.NullMarked;
