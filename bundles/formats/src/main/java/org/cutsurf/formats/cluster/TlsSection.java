package org.cutsurf.formats.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;

/**
 * Reads the {@code tls} section of a cluster file for one node. In its values {@code {node}} stands for the node's name,
 * so that all nodes can use one file.
 *
 * @param clusterFile other files are named relative to it
 * @param node this process's node
 */
record TlsSection(Path clusterFile, String node) {
    private static final String PASSWORD_FILE = "password-file";
    private static final String PASSWORD_VARIABLE = "password-variable";

    Cluster.Tls read(Node section) {
        Mapping fields = section.asMapping("tls");
        Optional<Node> password = fields.get("password");
        if (password.isPresent()) {
            throw password.get()
                    .error("a password does not belong in a file that nodes share; use '" + PASSWORD_FILE + "' or '"
                            + PASSWORD_VARIABLE + "'");
        }
        fields.allowOnly(List.of("keystore", "trusted", "strict", PASSWORD_FILE, PASSWORD_VARIABLE));
        return new Cluster.Tls(
                file(fields.require("keystore")),
                password(fields),
                file(fields.require("trusted")),
                fields.get("strict").map(TlsSection::isTrue).orElse(false));
    }

    private static boolean isTrue(Node value) {
        String text = value.asScalar("'strict'").text();
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw value.error("expected true or false, but found " + Wording.quoted(text));
        }
        return text.equalsIgnoreCase("true");
    }

    private Supplier<char[]> password(Mapping fields) {
        Optional<Node> inFile = fields.get(PASSWORD_FILE);
        Optional<Node> inVariable = fields.get(PASSWORD_VARIABLE);
        if (inFile.isPresent() == inVariable.isPresent()) {
            throw fields.error("give either '" + PASSWORD_FILE + "' or '" + PASSWORD_VARIABLE + "'");
        }
        if (inFile.isPresent()) {
            Path file = file(inFile.get());
            return () -> firstLine(file, inFile.get()).toCharArray();
        }
        Node variable = inVariable.orElseThrow();
        String name = text(variable, "the name of an environment variable");
        String password = System.getenv(name);
        if (password == null) {
            throw variable.error("the environment variable " + Wording.quoted(name) + " is not set");
        }
        return password::toCharArray;
    }

    private static String firstLine(Path file, Node mention) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.findFirst().orElse("").replace("\uFEFF", "");
        } catch (IOException | UncheckedIOException unreadable) {
            throw mention.error("cannot read the password in " + file + " as UTF-8 text");
        }
    }

    /** Returns a readable file that the cluster file names. */
    Path file(Node value) {
        String name = text(value, "a file's name");
        try {
            Path file = clusterFile.resolveSibling(name);
            if (!Files.isReadable(file) || Files.isDirectory(file)) {
                throw value.error("cannot read the file " + file);
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw value.error(Wording.quoted(name) + " is not a file's name");
        }
    }

    private String text(Node value, String what) {
        return value.asScalar(what).text().replace("{node}", node);
    }
}
