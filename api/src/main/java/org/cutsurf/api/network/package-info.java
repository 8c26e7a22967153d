/** How agents reach one another. */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.api.network;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
