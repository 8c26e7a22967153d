package org.cutsurf.commands;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.commands.text.Table;

/** The help pages. */
final class Help {
    private Help() {}

    static List<String> overview(List<Command> commands) {
        Table table = new Table();
        for (Command command : commands) {
            table.row(command.name(), command.description());
        }
        List<String> lines = new ArrayList<>(List.of(
                "cutsurf: distributed robust convex optimisation with proven answers",
                "",
                "usage: cutsurf COMMAND [ARGUMENT]...",
                "       cutsurf COMMAND --help",
                "       cutsurf --help | --version",
                "",
                "Commands"));
        lines.addAll(table.lines());
        lines.addAll(List.of("", "Exit codes"));
        lines.addAll(new Table()
                .row("0", "there is an answer, or the claim holds")
                .row("1", "the solve failed, or the claim does not hold")
                .row("2", "bad input or usage")
                .row("3", "infeasible or unbounded")
                .row("4", "a limit or an interrupt ended the run, or there is no point to offer")
                .lines());
        lines.addAll(List.of("", "For example: cutsurf solve examples/six-agents.yaml"));
        return lines;
    }

    static List<String> of(Command command) {
        Table table = new Table();
        for (Flag flag : command.flags()) {
            table.row(flag.usage(), flag.description());
        }
        List<String> lines = new ArrayList<>(List.of(
                "cutsurf " + command.name() + ": " + command.description(),
                "",
                "usage: " + usage(command),
                "",
                "Options"));
        lines.addAll(table.lines());
        return lines;
    }

    static String usage(Command command) {
        return ("cutsurf " + command.name() + " " + command.operands()).strip() + " [OPTION]...";
    }
}
