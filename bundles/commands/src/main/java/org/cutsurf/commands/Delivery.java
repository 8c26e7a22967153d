package org.cutsurf.commands;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Content;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.SolutionFormat;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.commands.text.NominalSummary;
import org.cutsurf.commands.text.Summary;

/** Where the result of a solve goes. All that this needs is checked before the solve, so that no long run is lost. */
final class Delivery {
    private final Arguments arguments;
    private final Terminal terminal;
    private final Map<Flag, OutputFile> files = new EnumMap<>(Flag.class);
    private final Optional<ResultFormat> format;
    private final Optional<SolutionFormat> table;
    private final Optional<Reporter> reporter;

    Delivery(Arguments arguments, List<Path> inputs, Installation installation, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        for (Flag flag : List.of(Flag.OUTPUT, Flag.SOLUTION, Flag.REPORT)) {
            arguments.path(flag).ifPresent(name -> claim(flag, OutputFile.claim(name, inputs)));
        }
        format = arguments.has(Flag.OUTPUT) || arguments.has(Flag.JSON)
                ? Optional.of(installation.require(ResultFormat.class, "cutsurf-formats"))
                : Optional.empty();
        table = arguments.has(Flag.SOLUTION)
                ? Optional.of(installation.require(SolutionFormat.class, "cutsurf-formats"))
                : Optional.empty();
        reporter = arguments.has(Flag.REPORT)
                ? Optional.of(installation.require(Reporter.class, "cutsurf-report"))
                : Optional.empty();
    }

    /** Prints the result before it writes the files, so that a full disk does not lose the answer. */
    void deliver(Problem problem, Result result) {
        Result shown = Presentation.withoutAuxiliary(problem, result);
        Content json = out -> {
            format.orElseThrow().write(result, out);
            out.write('\n');
        };
        if (arguments.has(Flag.JSON)) {
            terminal.printJson(json);
        } else if (!arguments.has(Flag.QUIET)) {
            terminal.print(Summary.of(shown));
        }
        if (result.status() == Status.FAILED && (arguments.has(Flag.JSON) || arguments.has(Flag.QUIET))) {
            terminal.tell("cutsurf: failed: " + result.message());
        }
        write(Flag.OUTPUT, json);
        write(Flag.SOLUTION, out -> table.orElseThrow().write(shown, out));
    }

    boolean showsPriceOfRobustness() {
        return arguments.has(Flag.REPORT) || printsPriceOfRobustness();
    }

    /** Whoever varies a model wants to know what that costs, unless no summary is printed. */
    private boolean printsPriceOfRobustness() {
        return arguments.has(Flag.NOMINAL)
                || (arguments.has(Flag.VARY) && !arguments.has(Flag.JSON) && !arguments.has(Flag.QUIET));
    }

    /** Adds what was asked for beyond the result. */
    void explain(Problem problem, Result result, Optional<NominalComparison> nominal) {
        if (nominal.isPresent() && printsPriceOfRobustness()) {
            List<String> lines = NominalSummary.of(result, nominal.get());
            if (arguments.has(Flag.JSON)) {
                terminal.tell(lines);
            } else {
                terminal.print(lines);
            }
        }
        write(Flag.REPORT, out -> out.write(reporter.orElseThrow().toHtml(problem, result, nominal)));
    }

    private void write(Flag flag, Content content) {
        OutputFile file = files.get(flag);
        if (file != null) {
            file.write(content);
        }
    }

    private void claim(Flag flag, OutputFile file) {
        files.forEach((earlier, other) -> {
            if (file.isSameAs(other)) {
                throw arguments.misuse(earlier + " and " + flag + " name the same file");
            }
        });
        files.put(flag, file);
    }
}
