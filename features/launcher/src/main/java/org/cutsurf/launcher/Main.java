package org.cutsurf.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;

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
        int exitCode = FAILED;
        try {
            exitCode = run(List.of(arguments));
        } catch (LaunchException refused) {
            errors.println("cutsurf: " + String.valueOf(refused.getMessage()).replaceAll("\\p{Cc}", " "));
            exitCode = refused.exitCode();
        } catch (RuntimeException | LinkageError | VirtualMachineError unexpected) {
            errors.println("cutsurf: cannot start: " + unexpected);
        }
        System.exit(exitCode);
    }

    private static int run(List<String> arguments) throws LaunchException {
        Plan plan = Plan.of(arguments);
        forward("INT");
        if (!plan.live()) {
            forward("TERM");
        }
        Storage storage = Storage.create();
        Runtime.getRuntime().addShutdownHook(new Thread(storage::delete));
        Container container = Container.start(Path.of(System.getProperty("cutsurf.home", ".")), plan, storage);
        ToIntFunction<List<String>> commandLine = container.commandLine();
        commandThread = Thread.currentThread();
        int exitCode = commandLine.applyAsInt(arguments);
        // Our own bundles hold nothing that outlives the process, but a user's may.
        if (plan.live() || plan.userFolder().isPresent()) {
            Thread.interrupted();
            container.stop();
        }
        return exitCode;
    }

    /** Turns a signal into an interrupt. A shutdown hook would not do: the shell must survive Ctrl-C. */
    private static void forward(String signal) {
        Signal.handle(new Signal(signal), received -> {
            Thread running = commandThread;
            if (running == null) {
                System.err.println("cutsurf: interrupted");
                System.exit(INTERRUPTED);
            } else {
                running.interrupt();
            }
        });
    }
}
