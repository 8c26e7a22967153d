/** Results, verdicts and progress as text for a person. */
@NullMarked
package org.cutsurf.commands.text;

import org.jspecify.annotations.NullMarked;
