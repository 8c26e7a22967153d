package org.cutsurf.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The process behind the {@code cutsurf} scripts, which give the installation's folder in {@code cutsurf.home}. */
public final class Main {
    private static final int FAILED = 1;
    private static final int INTERRUPTED = 4;

    /** The thread that runs the command, once the container is ready. */
    private static volatile @Nullable Thread commandThread;

    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] arguments) {
        // The commands write results to the real standard output. Whatever else a bundle prints must not mix with them.
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(errors);
        System.setOut(errors);
        if (System.getProperty("cutsurf.terminal") == null) {
            guessTerminal();
        }
        int exitCode = FAILED;
        try {
            exitCode = run(List.of(arguments));
        } catch (LaunchException refused) {
            tell(String.valueOf(refused.getMessage()));
            exitCode = refused.exitCode();
        } catch (RuntimeException | LinkageError | VirtualMachineError unexpected) {
            errors.println("cutsurf: cannot start: " + unexpected);
        }
        System.exit(exitCode);
    }

    /** Prints a message, without any character that a terminal would obey. */
    static void tell(String message) {
        System.err.println("cutsurf: " + message.replaceAll("\\p{Cc}", " "));
    }

    private static int run(List<String> arguments) throws LaunchException {
        Plan plan = Plan.of(arguments);
        Signals.handle("INT", Main::interruptCommand);
        if (!plan.live()) {
            Signals.handle("TERM", Main::interruptCommand);
        }
        Storage storage = Storage.create();
        Runtime.getRuntime().addShutdownHook(new Thread(storage::delete));
        Container container = Container.start(Path.of(System.getProperty("cutsurf.home", ".")), plan, storage);
        ToIntFunction<List<String>> commandLine = container.commandLine();
        commandThread = Thread.currentThread();
        int exitCode = commandLine.applyAsInt(arguments);
        if (plan.isOpen()) {
            Thread.interrupted();
            container.stop();
        }
        return exitCode;
    }

    /** The Unix script tests each stream for a terminal. On Windows, Java's coarser test must do. */
    @SuppressWarnings("SystemConsoleNull") // jvm.options keeps it null without a terminal on every Java
    private static void guessTerminal() {
        String present = String.valueOf(System.console() != null);
        System.setProperty("cutsurf.terminal", present);
        System.setProperty("cutsurf.interactive", present);
    }

    private static void interruptCommand() {
        Thread running = commandThread;
        if (running == null) {
            System.err.println("cutsurf: interrupted");
            System.exit(INTERRUPTED);
        } else {
            running.interrupt();
        }
    }
}
