/** Text files in whatever encoding they were saved, and messages that point into them. */
@NullMarked
package org.cutsurf.formats.text;

import org.jspecify.annotations.NullMarked;
