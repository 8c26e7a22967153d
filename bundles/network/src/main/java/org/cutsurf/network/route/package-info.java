/** Finds the links along which a reduction travels. */
@NullMarked
package org.cutsurf.network.route;

import org.jspecify.annotations.NullMarked;
