/** Results as JSON, and their decisions as CSV. */
@NullMarked
package org.cutsurf.formats.result;

import org.jspecify.annotations.NullMarked;
