package org.cutsurf.network.route;

import org.cutsurf.api.network.Topology;

/** A topology that looks the same from every agent, so that no root of a reduction is better than another. */
public interface SymmetricTopology extends Topology {}
