package org.cutsurf.commands;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;

/**
 * Feeds standard input to a Gogo session. Gogo's own console would mix prompts into piped output, start before the
 * user's bundles are ready, and leave Ctrl-C to end the process. Only this class needs Gogo to be installed.
 */
final class GogoConsole {
    private static final long JOB_POLL_MILLIS = 20;

    private final CommandSession session;
    private final Terminal terminal;
    private final PrintStream err;
    private final boolean interactive = Boolean.getBoolean("cutsurf.interactive");

    private GogoConsole(CommandSession session, Terminal terminal, PrintStream err) {
        this.session = session;
        this.terminal = terminal;
        this.err = err;
    }

    /** Returns at the end of the input, or after {@code exit}. */
    static void run(Installation installation, Terminal terminal) {
        CommandProcessor gogo = installation.require(CommandProcessor.class, "org.apache.felix.gogo.runtime");
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        try (CommandSession session = gogo.createSession(InputStream.nullInputStream(), out, err)) {
            new GogoConsole(session, terminal, err)
                    .converse(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new CommandException(ExitCode.FAILED, "cannot read standard input: " + unreadable.getMessage());
        }
    }

    private void converse(BufferedReader input) throws IOException {
        execute("gosh --login --nointeractive --quiet");
        if (interactive) {
            terminal.tell("Try cutsurf:solve FILE, cutsurf:strategies, lb or help. Leave with exit or Ctrl-D.");
        }
        String unfinished = "";
        while (true) {
            if (interactive) {
                err.print(unfinished.isEmpty() ? "cutsurf> " : "> ");
            }
            String line = input.readLine();
            if (line == null || line.strip().equals("exit")) {
                break;
            }
            String statement = unfinished + line;
            unfinished = isUnfinished(statement) ? statement + "\n" : "";
            if (unfinished.isEmpty()) {
                execute(statement);
            }
        }
        if (!unfinished.isEmpty()) {
            terminal.tell("cutsurf: the input ends inside a quote or a bracket");
        }
    }

    private static boolean isUnfinished(String statement) {
        try {
            new Parser(statement).program();
            return false;
        } catch (SyntaxError wrong) {
            return wrong instanceof EOFError;
        }
    }

    private void execute(String statement) {
        // Ctrl-C at the prompt is not meant for the next command.
        Thread.interrupted();
        try {
            Object value = session.execute(statement);
            if (value != null) {
                terminal.print(session.format(value, Converter.INSPECT)
                        .toString()
                        .lines()
                        .toList());
            }
        } catch (InterruptedException interrupt) {
            interruptJobs();
        } catch (Exception failure) {
            terminal.tell("cutsurf: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        }
    }

    /** Passes Ctrl-C on, and waits for the command to print its best answer. */
    private void interruptJobs() {
        Job job = session.foregroundJob();
        if (job == null) {
            return;
        }
        job.interrupt();
        while (job.status() != Job.Status.Done) {
            try {
                Thread.sleep(JOB_POLL_MILLIS);
            } catch (InterruptedException again) {
                job.interrupt();
            }
        }
    }
}
