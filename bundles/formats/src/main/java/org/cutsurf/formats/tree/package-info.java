/** YAML and JSON as trees whose nodes know where they were written. */
@NullMarked
package org.cutsurf.formats.tree;

import org.jspecify.annotations.NullMarked;
