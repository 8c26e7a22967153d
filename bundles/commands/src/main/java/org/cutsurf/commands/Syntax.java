package org.cutsurf.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands as picocli knows them, for parsing, help and completion. The model is built by hand and only for the
 * command in use, since reading it from annotations would slow every start.
 */
final class Syntax {
    private static final int HELP_WIDTH = 100;

    private Syntax() {}

    static CommandLine parser(Command command) {
        // A file's name may start with @, and "-hx" is a slip rather than two options.
        return new CommandLine(specification(command))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setPosixClusteredShortOptionsAllowed(false);
    }

    static List<String> help(Command command) {
        return lines(parser(command));
    }

    static List<String> overview(List<Command> commands) {
        return lines(whole(commands));
    }

    /** Returns a script for bash and zsh. */
    static List<String> completion(List<Command> commands) {
        return AutoComplete.bash("cutsurf", whole(commands)).lines().toList();
    }

    static String usage(Command command) {
        return ("cutsurf " + command.name() + " " + command.operands()).strip() + " [OPTION]...";
    }

    private static List<String> lines(CommandLine line) {
        return line.setSeparator(" ")
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 3)
                .getUsageMessage(Ansi.OFF)
                .lines()
                .toList();
    }

    private static CommandLine whole(List<Command> commands) {
        CommandSpec whole = CommandSpec.create()
                .name("cutsurf")
                .addOption(option(Flag.HELP))
                .addOption(OptionSpec.builder("--version")
                        .description("print the version")
                        .build());
        commands.forEach(command -> whole.addSubcommand(command.name(), specification(command)));
        Map<String, String> exitCodes = new LinkedHashMap<>();
        for (ExitCode code : ExitCode.values()) {
            exitCodes.put(String.valueOf(code.number()), code.meaning());
        }
        whole.usageMessage()
                .header("cutsurf: distributed robust convex optimisation with proven answers%n")
                .synopsisHeading("usage: ")
                .customSynopsis("cutsurf COMMAND [ARGUMENT]...", "       cutsurf COMMAND --help")
                .optionListHeading("%nOptions%n")
                .commandListHeading("%nCommands%n")
                .exitCodeListHeading("%nExit codes%n")
                .exitCodeList(exitCodes)
                .footer("%nFor example: cutsurf solve examples/six-agents.yaml");
        return new CommandLine(whole);
    }

    private static CommandSpec specification(Command command) {
        CommandSpec specification = CommandSpec.create()
                .name(command.name())
                .addPositional(PositionalParamSpec.builder()
                        .type(String[].class)
                        .hidden(true)
                        .build());
        for (Flag flag : command.flags()) {
            specification.addOption(option(flag));
        }
        specification
                .usageMessage()
                .header(command.description())
                .synopsisHeading("%nusage: ")
                .customSynopsis(usage(command))
                .optionListHeading("%nOptions%n")
                .sortOptions(false);
        return specification;
    }

    /** An option collects all of its values, so that {@link Arguments} can say which may not be repeated. */
    private static OptionSpec option(Flag flag) {
        OptionSpec.Builder option =
                flag == Flag.HELP ? OptionSpec.builder("-h", "--help") : OptionSpec.builder(flag.toString());
        option.description(flag.description()).type(flag.takesValue() ? String[].class : boolean.class);
        if (flag.takesValue()) {
            option.paramLabel(flag.value());
        }
        if (!flag.choices().isEmpty()) {
            option.completionCandidates(flag.choices());
        }
        return option.build();
    }
}
