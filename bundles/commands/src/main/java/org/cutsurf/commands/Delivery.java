package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.commands.text.NominalSummary;
import org.cutsurf.commands.text.Summary;

/** Where the result of a solve goes. All that this needs is checked before the solve, so that no long run is lost. */
final class Delivery {
    private final Arguments arguments;
    private final Terminal terminal;
    private final Optional<OutputFile> output;
    private final Optional<OutputFile> report;
    private final Optional<ResultFormat> format;
    private final Optional<Reporter> reporter;

    Delivery(Arguments arguments, List<Path> inputs, Installation installation, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        output = claim(Flag.OUTPUT, inputs);
        report = claim(Flag.REPORT, inputs);
        if (output.isPresent() && report.isPresent() && output.get().isSameAs(report.get())) {
            throw arguments.misuse(Flag.OUTPUT + " and " + Flag.REPORT + " name the same file");
        }
        format = output.isPresent() || arguments.has(Flag.JSON)
                ? Optional.of(installation.require(ResultFormat.class, "cutsurf-formats"))
                : Optional.empty();
        reporter = report.isPresent()
                ? Optional.of(installation.require(Reporter.class, "cutsurf-report"))
                : Optional.empty();
    }

    /** Prints the result before it writes the file, so that a full disk does not lose the answer. */
    void deliver(Result result) {
        String json = format.isPresent() ? format.get().toJson(result) : "";
        if (arguments.has(Flag.JSON)) {
            terminal.printJson(json);
        } else if (!arguments.has(Flag.QUIET)) {
            terminal.print(Summary.of(result));
        }
        if (result.status() == Status.FAILED && (arguments.has(Flag.JSON) || arguments.has(Flag.QUIET))) {
            terminal.tell("cutsurf: failed: " + result.message());
        }
        if (output.isPresent()) {
            output.get().write(json.stripTrailing() + "\n");
        }
    }

    /** Adds what was asked for beyond the result. */
    void explain(Problem problem, Result result, Optional<NominalComparison> nominal) {
        if (nominal.isPresent() && arguments.has(Flag.NOMINAL)) {
            List<String> lines = NominalSummary.of(result, nominal.get());
            if (arguments.has(Flag.JSON)) {
                terminal.tell(lines);
            } else {
                terminal.print(lines);
            }
        }
        if (report.isPresent()) {
            report.get().write(reporter.orElseThrow().toHtml(problem, result, nominal));
        }
    }

    private Optional<OutputFile> claim(Flag flag, List<Path> inputs) {
        return arguments.path(flag).map(file -> OutputFile.claim(file, inputs));
    }
}
