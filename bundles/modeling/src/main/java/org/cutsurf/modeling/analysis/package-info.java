/** What can be proven of a graph within the variables' bounds: its ranges, its domain and its curvature in x. */
@NullMarked
package org.cutsurf.modeling.analysis;

import org.jspecify.annotations.NullMarked;
