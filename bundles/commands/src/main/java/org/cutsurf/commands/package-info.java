/** The commands, shared by the command line and Gogo. */
@NullMarked
package org.cutsurf.commands;

import org.jspecify.annotations.NullMarked;
