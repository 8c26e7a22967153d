package org.cutsurf.commands;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.commands.text.Text;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What follows a command's name. */
final class Arguments {
    private final Command command;
    private final ParseResult line;

    private Arguments(Command command, ParseResult line) {
        this.command = command;
        this.line = line;
    }

    static Arguments parse(Command command, List<String> words) {
        try {
            return new Arguments(command, Syntax.parser(command).parseArgs(spelledOut(command, words)));
        } catch (UnmatchedArgumentException unknown) {
            throw misuse(command, explain(unknown.getUnmatched().get(0), command));
        } catch (MissingParameterException missing) {
            throw misuse(command, ((OptionSpec) missing.getMissing().get(0)).longestName() + " needs a value");
        } catch (ParameterException wrong) {
            throw misuse(command, String.valueOf(wrong.getMessage()));
        }
    }

    /** An option may be written with one dash, as in {@code -json}. One that takes no value may not be given any. */
    private static String[] spelledOut(Command command, List<String> words) {
        String[] spelled = words.toArray(new String[0]);
        for (int k = 0; k < spelled.length && !spelled[k].equals("--"); k++) {
            for (Flag flag : command.flags()) {
                spelled[k] = flag.isNamedBy("-" + spelled[k]) ? "-" + spelled[k] : spelled[k];
                if (flag.isNamedBy(spelled[k]) && !flag.takesValue() && spelled[k].contains("=")) {
                    throw misuse(command, flag + " takes no value");
                }
            }
        }
        return spelled;
    }

    private static String explain(String refused, Command command) {
        for (Flag flag : Flag.values()) {
            if (flag.isNamedBy(refused)) {
                return "'" + command.name() + "' does not take " + flag;
            }
        }
        List<String> known = command.flags().stream().map(Flag::toString).toList();
        String suggestion = Text.suggestion(refused.split("=", 2)[0], known);
        return "unknown option '" + refused + "'"
                + (suggestion.isEmpty() ? "; see 'cutsurf " + command.name() + " --help'" : suggestion);
    }

    boolean has(Flag flag) {
        return line.hasMatchedOption(flag.toString());
    }

    List<String> values(Flag flag) {
        List<String> values = has(flag) ? line.matchedOption(flag.toString()).originalStringValues() : List.of();
        if (values.size() > 1 && !flag.isRepeatable()) {
            throw misuse(flag + " is given more than once");
        }
        // The parser would take a misspelt option for a value, and so for the name of a file to write.
        if (values.stream().anyMatch(value -> value.startsWith("--"))) {
            throw misuse(flag + " needs a value");
        }
        return values;
    }

    Optional<String> value(Flag flag) {
        List<String> values = values(flag);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    String required(Flag flag) {
        return value(flag).orElseThrow(() -> misuse(flag.usage() + " is missing"));
    }

    Optional<Path> path(Flag flag) {
        return has(flag) ? Optional.of(toPath(required(flag))) : Optional.empty();
    }

    /** Returns the words that are not options. */
    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (String name : operands()) {
            files.add(toPath(name));
        }
        return files;
    }

    Path onlyFile() {
        List<Path> files = files();
        if (files.size() != 1) {
            throw misuse(
                    files.isEmpty() ? "the problem file is missing" : "expected one problem file, but got " + files);
        }
        return files.get(0);
    }

    void expectNoFiles() {
        if (!operands().isEmpty()) {
            throw misuse("unexpected argument '" + operands().get(0) + "'");
        }
    }

    private List<String> operands() {
        return List.of(line.matchedPositionalValue(0, new String[0]));
    }

    /** Returns the exception for a command line that makes no sense. */
    BadInputException misuse(String cause) {
        return misuse(command, cause);
    }

    Path toPath(String name) {
        if (name.isEmpty()) {
            throw misuse("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw misuse("'" + name + "' is not a file name: " + invalid.getReason());
        }
    }

    private static BadInputException misuse(Command command, String cause) {
        return new BadInputException(cause + "\nusage: " + Syntax.usage(command));
    }
}
