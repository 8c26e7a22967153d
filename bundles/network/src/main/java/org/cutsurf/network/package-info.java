/** The network of a solve, within one process or across several. */
@NullMarked
package org.cutsurf.network;

import org.jspecify.annotations.NullMarked;
