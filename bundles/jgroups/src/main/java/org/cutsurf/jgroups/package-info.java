/** The transport between processes: TCP, with mutual TLS if the cluster asks for it. */
@NullMarked
package org.cutsurf.jgroups;

import org.jspecify.annotations.NullMarked;
