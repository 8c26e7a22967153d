package org.cutsurf.commands;

import java.util.List;

/** {@code cutsurf completion}: a script that completes commands and options. */
final class CompletionCommand implements Command {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String description() {
        return "print a script that completes these commands in bash and zsh";
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.HELP);
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        arguments.expectNoFiles();
        terminal.print(Syntax.completion(Dispatcher.COMMANDS));
        return ExitCode.ANSWERED;
    }
}
