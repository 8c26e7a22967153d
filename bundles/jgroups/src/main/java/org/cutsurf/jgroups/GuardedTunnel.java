package org.cutsurf.jgroups;

import java.io.IOException;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.jgroups.Address;
import org.jgroups.protocols.TUNNEL;

/** A tunnel through a {@code GossipRouter}. TLS ends at the router, so no node sees another's certificate. */
public final class GuardedTunnel extends TUNNEL {
    private Members members() {
        return stack.findProtocol(Members.class);
    }

    @Override
    public void start() throws Exception {
        Cluster cluster = members().cluster;
        String file = cluster.stack().orElseThrow() + ": ";
        if (cluster.tls().isEmpty() && !cluster.allowPlaintext() && !hasLocalRouters()) {
            throw new BadInputException(file + "a router is not on loopback, and the cluster has no TLS; add a 'tls'"
                    + " section, or pass --allow-plaintext");
        }
        if (cluster.tls().isPresent()) {
            String weakness = file + "through a router, any holder of a key that it trusts can speak as any node";
            if (cluster.tls().get().strict() || use_nio) {
                throw new BadInputException(
                        use_nio ? file + "use_nio has no TLS" : weakness + ", which 'strict' forbids");
            }
            members().troubles.tell(weakness);
        }
        super.start();
    }

    private boolean hasLocalRouters() {
        return List.of(gossip_router_hosts.split(",", -1)).stream()
                .allMatch(router ->
                        new Cluster.Node("", router.replaceAll("\\[.*", "").strip(), 0, List.of()).isOnLoopback());
    }

    /** Tells the user if no router has answered. */
    void checkRouters() {
        if (isReconnectorTaskRunning()) {
            members().troubles.tell("cannot reach a router of " + gossip_router_hosts + " yet");
        }
    }

    @Override
    public void receive(Address source, byte[] bytes, int offset, int length) {
        try {
            if (members().admit(new Packet(bytes, offset, length))) {
                super.receive(source, bytes, offset, length);
            }
        } catch (IOException refused) {
            members().troubles.report(refused);
        }
    }
}
