/** The parts of a method that can be swapped, and what they hand to one another. */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.api.strategy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
