/** The way into cutsurf for a program on a plain class path. */
@NullMarked
package org.cutsurf;

import org.jspecify.annotations.NullMarked;
