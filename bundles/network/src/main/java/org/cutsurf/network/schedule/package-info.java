/** The built-in graph schedules. */
@NullMarked
package org.cutsurf.network.schedule;

import org.jspecify.annotations.NullMarked;
