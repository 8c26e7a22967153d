/** Units in which the program's numbers are near 1, whatever the user's were. */
@NullMarked
package org.cutsurf.newton.scaling;

import org.jspecify.annotations.NullMarked;
