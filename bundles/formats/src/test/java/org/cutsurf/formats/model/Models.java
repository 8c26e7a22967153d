package org.cutsurf.formats.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.problem.ProblemFileReader;
import org.cutsurf.formats.text.Wording;

/** Writes model files into a folder, and reads them back. */
final class Models {
    final List<String> notices = new ArrayList<>();
    private final Path folder;

    Models(Path folder) {
        this.folder = folder;
    }

    Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Problem read(Path file, Optional<Variation> variation) {
        return new ProblemFileReader().read(file, ProblemReader.WHOLE, variation, notice -> notices.add(local(notice)));
    }

    Problem read(String name, String text) {
        return read(write(name, text), Optional.empty());
    }

    String refusal(Path file) {
        try {
            read(file, Optional.empty());
        } catch (BadInputException refused) {
            return local(refused.getMessage());
        }
        throw new AssertionError("the model was accepted");
    }

    /** Returns the start of the message that a text gets, if it points at the character after '§'. */
    static String placeOfMark(String name, String marked) {
        String before = marked.substring(0, marked.indexOf('§'));
        return name + ":" + (before + " ").lines().count() + ":" + (before.length() - before.lastIndexOf('\n')) + ": ";
    }

    /** Returns the value at x of the cost, of each inequality and of each equality, as "name=value". */
    static List<String> valuesAt(Problem problem, double... x) {
        Agent agent = problem.agents().get(0);
        return valuesAt(agent.cost(), agent.constraints(), agent.equalities(), x);
    }

    static List<String> valuesAt(
            Optional<RobustFunction> cost, List<RobustFunction> constraints, List<Equality> equalities, double... x) {
        List<RobustFunction> functions = new ArrayList<>(cost.stream().toList());
        functions.addAll(constraints);
        List<String> values = new ArrayList<>();
        for (RobustFunction function : functions) {
            double value = function.function().value(x, function.uncertainty().center());
            values.add(function.text() + "=" + Wording.number(value + 0.0));
        }
        equalities.forEach(row -> values.add(row.text() + "==" + Wording.number(row.residual(x) + 0.0)));
        return values;
    }

    private String local(String message) {
        return message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }
}
