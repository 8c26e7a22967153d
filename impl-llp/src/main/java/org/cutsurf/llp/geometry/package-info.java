/** What searches and proofs need to know of each kind of set. */
@NullMarked
package org.cutsurf.llp.geometry;

import org.jspecify.annotations.NullMarked;
