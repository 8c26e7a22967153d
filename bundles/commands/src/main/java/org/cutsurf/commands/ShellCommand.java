package org.cutsurf.commands;

import java.util.List;

/** {@code cutsurf shell}: a live container. */
final class ShellCommand implements Command {
    @Override
    public String name() {
        return "shell";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String description() {
        return "open a live container, in which to solve, install bundles and swap strategies";
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.BUNDLES, Flag.HELP);
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        arguments.expectNoFiles();
        GogoConsole.run(installation, terminal);
        return ExitCode.ANSWERED;
    }
}
