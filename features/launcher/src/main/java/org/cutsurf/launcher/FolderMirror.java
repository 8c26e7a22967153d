package org.cutsurf.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/**
 * Copies the user's folder to the one that File Install watches. File Install reads a configuration only as Latin-1,
 * and passes over a jar that is no bundle in silence; here the first is recoded and the second reported.
 */
final class FolderMirror {
    private final Path source;
    private final Path mirror;
    private final List<String> endings;
    private final Consumer<String> complaints;
    private final Map<String, Stamp> copied = new HashMap<>();
    private Map<String, Stamp> lastLook;

    private record Stamp(long size, long modified) {}

    /** Prepares to copy the files with the given endings. Those that are there now count as complete. */
    FolderMirror(Path source, Path mirror, List<String> endings, Consumer<String> complaints) {
        this.source = source;
        this.mirror = mirror;
        this.endings = endings;
        this.complaints = complaints;
        lastLook = look();
    }

    /** Takes over each change on which two looks agree, so that a file is not taken while it is being written. */
    void update() {
        Map<String, Stamp> now = look();
        Set<String> names = new TreeSet<>(now.keySet());
        names.addAll(copied.keySet());
        for (String name : names) {
            Stamp stamp = now.get(name);
            if (Objects.equals(stamp, lastLook.get(name)) && !Objects.equals(stamp, copied.get(name))) {
                copied.compute(name, (key, old) -> stamp);
                takeOver(name, stamp != null);
            }
        }
        lastLook = now;
    }

    private Map<String, Stamp> look() {
        Map<String, Stamp> stamps = new HashMap<>();
        for (File file : Objects.requireNonNullElse(source.toFile().listFiles(), new File[0])) {
            if (endings.stream().anyMatch(file.getName()::endsWith) && file.isFile()) {
                stamps.put(file.getName(), new Stamp(file.length(), file.lastModified()));
            }
        }
        return stamps;
    }

    private void takeOver(String name, boolean exists) {
        Path file = source.resolve(name);
        try {
            if (!exists) {
                Files.deleteIfExists(mirror.resolve(name));
            } else if (name.endsWith(".cfg")) {
                publish(name, asAscii(Files.readAllBytes(file)));
            } else if (isBundle(file)) {
                publish(name, Files.readAllBytes(file));
            } else {
                Files.deleteIfExists(mirror.resolve(name));
                complaints.accept(file + ": " + Container.NO_BUNDLE);
            }
        } catch (IOException unreadable) {
            complaints.accept(file + ": cannot read this file: " + unreadable.getMessage());
        }
    }

    private void publish(String name, byte[] content) throws IOException {
        Path draft = Files.write(Files.createDirectories(mirror).resolve("draft"), content);
        Files.move(draft, mirror.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private static boolean isBundle(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        }
    }

    /** Returns properties without a byte-order mark, and with an escape for each character beyond ASCII. */
    private static byte[] asAscii(byte[] saved) {
        StringBuilder ascii = new StringBuilder();
        decode(saved)
                .chars()
                .filter(character -> character != '\uFEFF')
                .forEach(character -> ascii.append(
                        character < 0x80
                                ? Character.toString(character)
                                : String.format(Locale.ROOT, "\\u%04x", character)));
        return ascii.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** Keys are ASCII, so UTF-16 shows by its zero bytes, with or without a mark. */
    private static String decode(byte[] saved) {
        int zerosAhead = 0;
        for (int k = 0; k < saved.length; k++) {
            zerosAhead += saved[k] != 0 ? 0 : k % 2 == 0 ? 1 : -1;
        }
        if (zerosAhead != 0) {
            return new String(saved, zerosAhead > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String unicode = new String(saved, StandardCharsets.UTF_8);
        return unicode.indexOf('\uFFFD') < 0 ? unicode : new String(saved, StandardCharsets.ISO_8859_1);
    }
}
