/** What nodes say to one another over a transport: the handshake, batches of numbers, and signs of life. */
@NullMarked
package org.cutsurf.network.peers;

import org.jspecify.annotations.NullMarked;
