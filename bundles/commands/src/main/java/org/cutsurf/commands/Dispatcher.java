package org.cutsurf.commands;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.NetworkException;
import org.cutsurf.api.strategy.StrategyException;
import org.cutsurf.commands.text.Text;

/** Runs one command line, and turns whatever goes wrong into a message and an exit code. */
final class Dispatcher {
    static final List<Command> COMMANDS = List.of(
            new SolveCommand(),
            new VerifyCommand(),
            new StrategiesCommand(),
            new ShellCommand(),
            new NodeCommand(),
            new CompletionCommand());

    private static final long MEGABYTE = 1 << 20;
    private static final long LEAST_ADVISED_MEGABYTES = 1024;

    private final Installation installation;
    private final Terminal terminal;

    Dispatcher(Installation installation, Terminal terminal) {
        this.installation = installation;
        this.terminal = terminal;
    }

    ExitCode run(List<String> words) {
        try {
            ExitCode exitCode = dispatch(words);
            return terminal.lostOutput() ? fail(ExitCode.FAILED, "cannot write to standard output") : exitCode;
        } catch (BadInputException bad) {
            String message = String.valueOf(bad.getMessage());
            // A message that starts with its place is left as a compiler's, so that editors can jump there.
            terminal.tell(message.matches("(?s)[^\n']+:\\d+:\\d+: .*") ? message : "cutsurf: " + message);
            return ExitCode.BAD_INPUT;
        } catch (CommandException ended) {
            return fail(ended.exitCode(), String.valueOf(ended.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
            return fail(ExitCode.FAILED, explain(failure));
        }
    }

    /** Lack of memory may come wrapped, by a pool of threads or by the guard around a strategy. */
    static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
                return "out of memory with a heap of " + heap + " MB; allow more, as with CUTSURF_JAVA_OPTS=-Xmx"
                        + Math.max(4 * heap, LEAST_ADVISED_MEGABYTES) + "m";
            }
        }
        boolean explained = failure instanceof NetworkException || failure instanceof StrategyException;
        return explained ? String.valueOf(failure.getMessage()) : "internal error: " + describe(failure);
    }

    private ExitCode dispatch(List<String> words) {
        if (words.isEmpty()) {
            terminal.tell(Syntax.overview(COMMANDS));
            return ExitCode.BAD_INPUT;
        }
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0)) {
            case "--help", "-h", "help" ->
                terminal.print(rest.isEmpty() ? Syntax.overview(COMMANDS) : Syntax.help(named(rest.get(0))));
            case "--version" -> terminal.print(List.of("cutsurf " + installation.version()));
            default -> {
                return execute(named(words.get(0)), rest);
            }
        }
        return ExitCode.ANSWERED;
    }

    private ExitCode execute(Command command, List<String> words) {
        Arguments arguments = Arguments.parse(command, words);
        if (arguments.has(Flag.HELP)) {
            terminal.print(Syntax.help(command));
            return ExitCode.ANSWERED;
        }
        Optional<Path> folder = arguments.path(Flag.BUNDLES);
        if (folder.isPresent()
                && !installation
                        .userFolder()
                        .equals(Optional.of(folder.get().toAbsolutePath().normalize()))) {
            throw new BadInputException("a running container does not load " + folder.get()
                    + ": start it as 'cutsurf shell --bundles DIR', or add a jar with 'install' and 'start'");
        }
        return command.run(arguments, installation, terminal);
    }

    private static Command named(String name) {
        List<String> known = new ArrayList<>(List.of("--help", "--version"));
        for (Command command : COMMANDS) {
            if (command.name().equals(name)) {
                return command;
            }
            known.add(command.name());
        }
        throw new BadInputException("unknown command '" + name + "'" + advice(name, known));
    }

    private static String advice(String word, List<String> known) {
        if (word.matches("(?i).+\\.(ya?ml|json|(mps|qps|lp)(\\.gz)?)")) {
            return "; to solve that file, use 'cutsurf solve " + word + "'";
        }
        if (Stream.of(Flag.values()).anyMatch(flag -> flag.isNamedBy(word))) {
            return "; options follow the command, as in 'cutsurf solve FILE --json'";
        }
        return Text.suggestion(word, known) + "; see 'cutsurf --help'";
    }

    private ExitCode fail(ExitCode exitCode, String message) {
        terminal.tell("cutsurf: " + message);
        return exitCode;
    }

    private static String describe(Throwable bug) {
        if (!Boolean.getBoolean("cutsurf.trace")) {
            return bug + "\nCUTSURF_JAVA_OPTS=-Dcutsurf.trace=true shows where it happened";
        }
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        return trace.toString().replace("\r", "");
    }
}
