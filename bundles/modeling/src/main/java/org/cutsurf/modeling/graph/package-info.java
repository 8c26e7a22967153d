/** Expressions as flat graphs: what the parser produces and every analysis reads. */
@NullMarked
package org.cutsurf.modeling.graph;

import org.jspecify.annotations.NullMarked;
