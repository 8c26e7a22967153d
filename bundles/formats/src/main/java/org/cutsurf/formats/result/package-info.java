/** Results as JSON. */
@NullMarked
package org.cutsurf.formats.result;

import org.jspecify.annotations.NullMarked;
