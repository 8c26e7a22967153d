/** Solving a problem: the solver, its settings and its result. */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
