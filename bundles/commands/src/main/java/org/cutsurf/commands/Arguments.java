package org.cutsurf.commands;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.cutsurf.api.BadInputException;
import org.cutsurf.commands.text.Text;

/** What follows a command's name. Commons CLI parses it, since picocli would add a fifth to a cold start. */
final class Arguments {
    private final Command command;
    private final CommandLine line;

    private Arguments(Command command, CommandLine line) {
        this.command = command;
        this.line = line;
    }

    static Arguments parse(Command command, List<String> words) {
        Options options = new Options();
        for (Flag flag : command.flags()) {
            options.addOption(flag.toOption());
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .build();
        try {
            return new Arguments(command, parser.parse(options, words.toArray(new String[0])));
        } catch (UnrecognizedOptionException unknown) {
            throw misuse(command, explain(unknown.getOption(), command));
        } catch (MissingArgumentException missing) {
            throw misuse(command, "--" + missing.getOption().getLongOpt() + " needs a value");
        } catch (ParseException wrong) {
            throw misuse(command, String.valueOf(wrong.getMessage()));
        }
    }

    private static String explain(String refused, Command command) {
        for (Flag flag : Flag.values()) {
            if (flag.isNamedBy(refused)) {
                return command.flags().contains(flag)
                        ? flag + " takes no value"
                        : "'" + command.name() + "' does not take " + flag;
            }
        }
        List<String> known = command.flags().stream().map(Flag::toString).toList();
        String suggestion = Text.suggestion(refused.split("=", 2)[0], known);
        return "unknown option '" + refused + "'"
                + (suggestion.isEmpty() ? "; see 'cutsurf " + command.name() + " --help'" : suggestion);
    }

    boolean has(Flag flag) {
        return line.hasOption(flag.word());
    }

    List<String> values(Flag flag) {
        List<String> values = has(flag) ? List.of(line.getOptionValues(flag.word())) : List.of();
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
        for (String name : line.getArgList()) {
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
        if (!line.getArgList().isEmpty()) {
            throw misuse("unexpected argument '" + line.getArgList().get(0) + "'");
        }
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
        return new BadInputException(cause + "\nusage: " + Help.usage(command));
    }
}
