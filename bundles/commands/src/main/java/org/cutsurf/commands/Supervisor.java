package org.cutsurf.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.commands.text.Progress;

/**
 * Does long work on a thread of its own, while the command's thread shows the progress and listens for Ctrl-C, which
 * reaches it as an interrupt. The work itself is never interrupted: it sees a cancelled {@link Monitor}.
 */
final class Supervisor {
    private static final long REDRAW_MILLIS = 200;

    /** Tools such as timeout(1) send one signal twice, which must not count as an impatient second Ctrl-C. */
    private static final Duration ECHO = Duration.ofMillis(500);

    /** As deep as a main thread's stack; only the pages that are touched cost memory. */
    private static final long STACK_BYTES = 16L << 20;

    private final Terminal terminal;
    private final boolean quiet;
    private volatile boolean cancelled;
    private long cancelledAt;

    Supervisor(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** Does work that has no partial answer. Ctrl-C gives it up at once. */
    <T> T run(String activity, Callable<T> work) {
        return await(work, new Progress(activity, Optional.empty(), System::nanoTime), false);
    }

    /** Does work that ends with its best answer after Ctrl-C. A second Ctrl-C gives it up. */
    <T> T runCancellable(String activity, Optional<Duration> timeLimit, Function<Monitor, T> work) {
        Progress progress = new Progress(activity, timeLimit, System::nanoTime);
        Monitor monitor = new Watch(progress);
        return await(() -> work.apply(monitor), progress, true);
    }

    private <T> T await(Callable<T> work, Progress progress, boolean cancellable) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(null, task, "cutsurf-command", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                try {
                    return task.get(REDRAW_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    terminal.progress(quiet ? "" : progress.line());
                } catch (InterruptedException interrupt) {
                    cancel(cancellable);
                }
            }
        } catch (ExecutionException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            throw thrown.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(thrown);
        } finally {
            terminal.progress("");
        }
    }

    private void cancel(boolean cancellable) {
        long now = System.nanoTime();
        if (cancelled && now - cancelledAt < ECHO.toNanos()) {
            return;
        }
        if (cancelled || !cancellable) {
            throw new CommandException(ExitCode.UNFINISHED, "interrupted");
        }
        cancelled = true;
        cancelledAt = now;
        notice("stopping with the best answer so far; Ctrl-C again gives it up");
    }

    /** Tells the user something, unless asked to be quiet. */
    void notice(String message) {
        if (!quiet) {
            terminal.tell("cutsurf: " + message);
        }
    }

    private final class Watch implements Monitor {
        private final Progress progress;

        Watch(Progress progress) {
            this.progress = progress;
        }

        @Override
        public void iterated(Iteration iteration) {
            progress.iterated(iteration);
        }

        @Override
        public void working(String activity, long done, long expected) {
            progress.working(activity, done, expected);
        }

        @Override
        public void stepped(int step, double objective, double gap) {
            progress.stepped(step, objective, gap);
        }

        @Override
        public void notice(String message) {
            Supervisor.this.notice(message);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
