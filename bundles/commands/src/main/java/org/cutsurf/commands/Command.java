package org.cutsurf.commands;

import java.util.List;

/** One thing that {@code cutsurf} can do. */
interface Command {
    String name();

    /** Returns what must follow the name, as help shows it. */
    String operands();

    /** Returns one line on what it does. */
    String description();

    /** Returns the options that it takes, in the order of its help. */
    List<Flag> flags();

    ExitCode run(Arguments arguments, Installation installation, Terminal terminal);
}
