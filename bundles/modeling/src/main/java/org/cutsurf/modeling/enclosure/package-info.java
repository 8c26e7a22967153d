/** A graph as a function of the scenario alone: values, derivatives, enclosures and Taylor models. */
@NullMarked
package org.cutsurf.modeling.enclosure;

import org.jspecify.annotations.NullMarked;
