/** CSV tables as spreadsheets and people save them. */
@NullMarked
package org.cutsurf.formats.table;

import org.jspecify.annotations.NullMarked;
