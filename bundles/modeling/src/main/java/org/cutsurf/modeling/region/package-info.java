/** Ellipsoids, intersections and sets written as constraints: their members, hulls and proven worst cases. */
@NullMarked
package org.cutsurf.modeling.region;

import org.jspecify.annotations.NullMarked;
