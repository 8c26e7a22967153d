package org.cutsurf.jgroups;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;
import org.cutsurf.api.network.Transport;
import org.jgroups.logging.CustomLogFactory;
import org.jgroups.logging.Log;
import org.jgroups.logging.LogFactory;
import org.jgroups.logging.NoopLogImpl;

/** Takes the place of JGroups' log: it tells the user what they can mend, and is silent on a link's ups and downs. */
final class Troubles extends NoopLogImpl {
    private final Transport.Receiver receiver;

    Troubles(Transport.Receiver receiver) {
        this.receiver = receiver;
    }

    /** JGroups would log every lost packet and refused connection. A program that has set its own logger keeps it. */
    static void silenceOtherLogs() {
        if (LogFactory.getCustomLogFactory() == null) {
            LogFactory.setCustomLogFactory(new CustomLogFactory() {
                @Override
                public Log getLog(Class<?> type) {
                    return new NoopLogImpl();
                }

                @Override
                public Log getLog(String category) {
                    return new NoopLogImpl();
                }
            });
        }
    }

    void tell(String message) {
        receiver.trouble(message);
    }

    @Override
    public void warn(String message, Throwable failure) {
        report(failure);
    }

    void report(Throwable failure) {
        if (failure instanceof ProtocolException) {
            receiver.trouble("refused a connection: " + failure.getMessage());
        } else if (failure instanceof UnknownHostException) {
            receiver.trouble("cannot find the host " + failure.getMessage());
        } else if (failure instanceof SSLException && !(failure.getCause() instanceof IOException)) {
            receiver.trouble(explain(String.valueOf(failure.getMessage())));
        }
    }

    private static String explain(String failure) {
        if (failure.contains("Received fatal alert") && failure.contains("certificate")) {
            return "TLS: another node does not trust this node's certificate";
        }
        if (failure.contains("PKIX") || failure.contains("certificate") || failure.contains("Signature")) {
            return "TLS: refused a node whose certificate is not trusted";
        }
        return "TLS: a connection failed (" + failure + "); do all nodes use TLS?";
    }
}
