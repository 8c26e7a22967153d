/**
 * Stating problems: {@link org.cutsurf.modeling.Model} for Java programs, and {@link org.cutsurf.modeling.Scope} with
 * {@link org.cutsurf.modeling.AgentBuilder} for readers of other formats.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.cutsurf.modeling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
