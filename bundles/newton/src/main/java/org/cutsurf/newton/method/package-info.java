/** The primal-dual interior-point method: its start, its steps and its tests. */
@NullMarked
package org.cutsurf.newton.method;

import org.jspecify.annotations.NullMarked;
