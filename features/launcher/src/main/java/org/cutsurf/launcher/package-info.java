/** Boots embedded Felix with the bundles that a command needs, and hands the command over. */
@NullMarked
package org.cutsurf.launcher;

import org.jspecify.annotations.NullMarked;
