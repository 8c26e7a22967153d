package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.commands.text.VerdictSummary;

/** {@code cutsurf verify}: rechecks a result from its certificate. */
final class VerifyCommand implements Command {
    @Override
    public String name() {
        return "verify";
    }

    @Override
    public String operands() {
        return "FILE RESULT.json [FILE RESULT.json]...";
    }

    @Override
    public String description() {
        return "recheck a result's certificate; give one pair of files for each node";
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.BUNDLES, Flag.HELP);
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        List<Path> files = arguments.files();
        if (files.isEmpty() || files.size() % 2 != 0) {
            throw arguments.misuse("expected a problem file and its result, or one such pair for each node");
        }
        Verifier verifier = installation.require(Verifier.class, "cutsurf-verifier");
        ProblemReader reader = installation.require(ProblemReader.class, "cutsurf-formats");
        ResultFormat format = installation.require(ResultFormat.class, "cutsurf-formats");
        Supervisor supervisor = new Supervisor(terminal, false);

        List<Verifier.Part> parts = supervisor.run("reading", () -> {
            List<Verifier.Part> read = new ArrayList<>();
            for (int i = 0; i < files.size(); i += 2) {
                Result result = format.read(files.get(i + 1));
                // As a node's file, whose links may name other nodes' agents. Every agent that it does hold is read,
                // so that a result which leaves one out is caught.
                Problem problem = reader.read(files.get(i), agent -> true, result.variation(), supervisor::notice);
                read.add(new Verifier.Part(problem, result));
            }
            return read;
        });
        Verifier.Verdict verdict = supervisor.run("verifying", () -> verifier.verify(parts));
        terminal.print(VerdictSummary.of(parts.get(0).result(), verdict));
        return verdict.holds() ? ExitCode.ANSWERED : ExitCode.FAILED;
    }
}
