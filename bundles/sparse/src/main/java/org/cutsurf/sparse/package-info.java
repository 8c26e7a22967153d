/**
 * The sparse factorisation L D L' of a symmetric matrix, whole or up to a border.
 *
 * <p>This package is internal to cutsurf: it is exported for the project's own bundles, and may change in any release.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.cutsurf.sparse;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
