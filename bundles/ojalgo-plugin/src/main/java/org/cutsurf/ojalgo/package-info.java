/** Robust constraints in ojAlgo models. Start from {@link org.cutsurf.ojalgo.RobustModel}. */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.ojalgo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
