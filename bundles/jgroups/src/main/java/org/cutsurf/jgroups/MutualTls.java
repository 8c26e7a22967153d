package org.cutsurf.jgroups;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.Collections;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.jgroups.util.DefaultSocketFactory;
import org.jgroups.util.SocketFactory;

/** Sockets on which both ends show a certificate, and trust only those of the cluster. */
final class MutualTls {
    private static final String PROTOCOL = "TLSv1.3";

    private MutualTls() {}

    static SocketFactory sockets(Cluster.Tls tls) {
        DefaultSocketFactory sockets = new DefaultSocketFactory(context(tls));
        sockets.setSocketConfigurator(socket -> ((SSLSocket) socket).setEnabledProtocols(new String[] {PROTOCOL}));
        sockets.setServerSocketConfigurator(socket -> {
            ((SSLServerSocket) socket).setEnabledProtocols(new String[] {PROTOCOL});
            ((SSLServerSocket) socket).setNeedClientAuth(true);
        });
        return sockets;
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
