/** The quasi-definite system of a Newton step: each agent eliminates its interior, and the border is summed. */
@NullMarked
package org.cutsurf.newton.kkt;

import org.jspecify.annotations.NullMarked;
