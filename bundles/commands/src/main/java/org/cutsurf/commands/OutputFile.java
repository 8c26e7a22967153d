package org.cutsurf.commands;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.io.Content;
import org.cutsurf.api.io.SolutionFormat;

/**
 * A file that a command will write. It is checked before the solve, and afterwards holds all of the text or its old
 * one.
 */
final class OutputFile {
    /** Which tables a problem reads is known to its reader alone, so files of these kinds are not replaced. */
    private static final List<String> INPUT_ENDINGS =
            List.of(".csv", ".tsv", ".yaml", ".yml", ".mps", ".qps", ".lp", ".gz");

    private final Path name;
    private final Path target;

    private OutputFile(Path name, Path target) {
        this.name = name;
        this.target = target;
    }

    /** Refuses a file that is one of the inputs or cannot be written. */
    static OutputFile claim(Path name, List<Path> inputs) {
        try {
            if (Files.isDirectory(name)) {
                throw refusal(name, "it is a folder");
            }
            if (Files.exists(name) && !Files.isWritable(name)) {
                throw refusal(name, "permission denied");
            }
            if (isStream(name)) {
                return new OutputFile(name, name);
            }
            OutputFile file = new OutputFile(name, resolve(name));
            file.protect(inputs);
            Files.delete(Files.createFile(file.target.resolveSibling(".cutsurf-" + System.nanoTime() + ".tmp")));
            return file;
        } catch (IOException unwritable) {
            throw refusal(name, reason(unwritable));
        }
    }

    boolean isSameAs(OutputFile other) {
        return target.equals(other.target) && !isStream(target);
    }

    void write(Content content) {
        try {
            if (isStream(target)) {
                try (OutputStream stream = new FileOutputStream(target.toFile(), true)) {
                    content.sendTo(stream);
                }
            } else {
                content.saveAs(target);
            }
        } catch (IOException failure) {
            throw new CommandException(ExitCode.FAILED, "cannot write " + name + ": " + reason(failure));
        }
    }

    private void protect(List<Path> inputs) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw refusal(name, "it is an input of this command");
            }
        }
        String lowerCase = target.toString().toLowerCase(Locale.ROOT);
        if (INPUT_ENDINGS.stream().anyMatch(lowerCase::endsWith) && !holdsOnlyASolution()) {
            throw refusal(name, "it would replace a problem file or a table; remove it, or choose another name");
        }
    }

    /** Tells a file that is empty, or that {@code --solution} wrote, from a table that a problem may read. */
    private boolean holdsOnlyASolution() throws IOException {
        try (InputStream bytes = Files.newInputStream(target)) {
            String start = new String(bytes.readNBytes(SolutionFormat.HEADER.length()), StandardCharsets.UTF_8);
            return start.isEmpty() || start.equals(SolutionFormat.HEADER);
        }
    }

    /** Follows links, so that the file is replaced and the link stays. */
    private static Path resolve(Path name) throws IOException {
        if (Files.exists(name)) {
            return name.toRealPath();
        }
        Path folder = Objects.requireNonNull(name.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw refusal(name, "its folder does not exist");
        }
        return folder.toRealPath().resolve(name.getFileName());
    }

    /** A device or a pipe, such as /dev/null, must be written to and never replaced. */
    private static boolean isStream(Path path) {
        return Files.exists(path)
                && (!Files.isRegularFile(path) || path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr"));
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileSystemException refused) {
            return Objects.requireNonNullElse(refused.getReason(), "no file can be made in its folder");
        }
        return String.valueOf(failure.getMessage());
    }

    private static BadInputException refusal(Path name, String cause) {
        return new BadInputException("cannot write " + name + ": " + cause);
    }
}
