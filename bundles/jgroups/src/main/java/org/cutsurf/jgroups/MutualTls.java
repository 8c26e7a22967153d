package org.cutsurf.jgroups;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.security.auth.x500.X500Principal;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Transport;
import org.jgroups.util.DefaultSocketFactory;

/** Sockets on which both ends show a certificate, and trust only those of the cluster. */
final class MutualTls {
    private static final String PROTOCOL = "TLSv1.3";

    private final SSLContext context;
    private final List<String> nodes;
    private final String self;
    private final boolean strict;
    private final Transport.Receiver receiver;

    MutualTls(Cluster cluster, Cluster.Tls tls, Transport.Receiver receiver) {
        this.receiver = receiver;
        nodes = cluster.nodes().stream().map(Cluster.Node::name).toList();
        self = cluster.self();
        strict = tls.strict();
        context = context(tls);
    }

    /** Takes for how long a caller waits for an answer, or 0 for no limit. */
    DefaultSocketFactory sockets(int patienceMillis) {
        DefaultSocketFactory sockets = new DefaultSocketFactory(context);
        sockets.setSocketConfigurator(socket -> {
            ((SSLSocket) socket).setEnabledProtocols(new String[] {PROTOCOL});
            try {
                socket.setSoTimeout(patienceMillis);
            } catch (SocketException closed) {
                throw new UncheckedIOException(closed);
            }
        });
        sockets.setServerSocketConfigurator(socket -> {
            ((SSLServerSocket) socket).setEnabledProtocols(new String[] {PROTOCOL});
            ((SSLServerSocket) socket).setNeedClientAuth(true);
        });
        return sockets;
    }

    /**
     * Refuses the other end of a socket as a node, if its certificate names another, or was signed by another: a node's
     * own certificate may be fit to sign more.
     */
    void requireVoiceOf(String node, Socket socket) throws IOException {
        SSLSession session = ((SSLSocket) socket).getSession();
        Certificate[] chain = session.getPeerCertificates();
        if (session.getLocalPrincipal() instanceof X500Principal local) {
            nodesNamedBy(local).stream()
                    .filter(other -> !other.equals(self))
                    .forEach(other ->
                            receiver.trouble("this node has the key of node '" + other + "', so the others refuse it"));
        }
        String refusal = "it claims to be node '" + node + "', but its certificate ";
        List<String> own = nodesNamedBy(((X509Certificate) chain[0]).getSubjectX500Principal());
        List<String> named = new ArrayList<>(own);
        for (Certificate certificate : chain) {
            named.addAll(nodesNamedBy(((X509Certificate) certificate).getIssuerX500Principal()));
        }
        named.removeIf(node::equals);
        if (!named.isEmpty()) {
            throw new ProtocolException(refusal + "speaks for node '" + named.get(0) + "' alone");
        }
        if (own.isEmpty() && strict) {
            throw new ProtocolException(refusal + "names no node, and the cluster file says 'strict'");
        }
        if (own.isEmpty()) {
            receiver.trouble("the certificate of node '" + node + "' names no node, so its holder can speak as any;"
                    + " make keys with the nodes' names, and say 'strict: true' under 'tls'");
        }
    }

    private List<String> nodesNamedBy(X500Principal principal) throws IOException {
        try {
            return new LdapName(principal.getName())
                    .getRdns().stream()
                            .filter(part -> part.getType().equalsIgnoreCase("CN"))
                            .map(part -> part.getValue().toString())
                            .filter(nodes::contains)
                            .toList();
        } catch (InvalidNameException invalid) {
            throw new IOException(invalid);
        }
    }

    private static SSLContext context(Cluster.Tls tls) {
        try {
            SSLContext context = SSLContext.getInstance(PROTOCOL);
            context.init(keys(tls), trust(tls.trusted()), null);
            return context;
        } catch (GeneralSecurityException unsupported) {
            throw new BadInputException("this Java cannot set up " + PROTOCOL + ": " + unsupported, unsupported);
        }
    }

    private static KeyManager[] keys(Cluster.Tls tls) {
        char[] password = tls.password().get();
        try (InputStream in = Files.newInputStream(tls.keystore())) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password);
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class);
            }
            if (!hasKey) {
                throw new BadInputException(tls.keystore() + ": the keystore holds no private key");
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password);
            return keys.getKeyManagers();
        } catch (IOException | GeneralSecurityException failure) {
            throw unreadable(tls.keystore(), "a PKCS #12 keystore", failure);
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    private static TrustManager[] trust(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("trusted-" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new BadInputException(file + ": the file holds no certificate");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            return trust.getTrustManagers();
        } catch (IOException | GeneralSecurityException failure) {
            throw unreadable(file, "PEM certificates", failure);
        }
    }

    private static BadInputException unreadable(Path file, String wanted, Exception failure) {
        String cause = failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
        return new BadInputException(file + ": cannot be read as " + wanted + ": " + cause, failure);
    }
}
