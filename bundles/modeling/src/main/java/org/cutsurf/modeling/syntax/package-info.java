/** The grammar of expressions: from text to a tree in which names mean nothing yet. */
@NullMarked
package org.cutsurf.modeling.syntax;

import org.jspecify.annotations.NullMarked;
