/** Adds up the agents' terms, in an order that neither threads nor processes change. */
@NullMarked
package org.cutsurf.network.sum;

import org.jspecify.annotations.NullMarked;
