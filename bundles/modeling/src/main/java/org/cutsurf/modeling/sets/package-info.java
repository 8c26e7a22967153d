/** Uncertainty sets, checked as they are built. */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.modeling.sets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
