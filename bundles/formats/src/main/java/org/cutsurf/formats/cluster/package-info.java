/** Reads cluster files. */
@NullMarked
package org.cutsurf.formats.cluster;

import org.jspecify.annotations.NullMarked;
