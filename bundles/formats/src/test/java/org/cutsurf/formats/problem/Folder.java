package org.cutsurf.formats.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;

/**
 * A folder with a problem file and its tables.
 *
 * @param path where it is
 */
record Folder(Path path) {
    Folder with(String name, byte[] content) {
        try {
            Files.write(path.resolve(name), content);
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Folder with(String name, String content) {
        return with(name, content.getBytes(StandardCharsets.UTF_8));
    }

    Path problemFile() {
        return path.resolve("p.yaml");
    }

    Problem read() {
        return new ProblemFileReader().read(problemFile());
    }

    Problem read(String problem) {
        return with("p.yaml", problem).read();
    }

    /** Returns the message with which a problem is refused, without this folder's path. */
    String refusal(String problem) {
        return with("p.yaml", problem).refusal();
    }

    String refusal() {
        try {
            read();
        } catch (BadInputException refused) {
            return refused.getMessage().replace(path + path.getFileSystem().getSeparator(), "");
        }
        throw new AssertionError("the problem was accepted");
    }

    /** Returns an agent's certain cost. */
    static double cost(Agent agent, double... x) {
        return agent.cost().orElseThrow().function().value(x, new double[0]);
    }
}
