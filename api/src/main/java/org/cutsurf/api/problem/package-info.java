/**
 * The problem as immutable values, and the functions that it is made of. Arrays are shared, not copied: never modify
 * one that you passed in or got back.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.api.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
