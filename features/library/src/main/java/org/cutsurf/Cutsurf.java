package org.cutsurf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Content;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.io.ResultFormat;
import org.cutsurf.api.io.SolutionFormat;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variation;

/**
 * Reads, solves, writes, verifies and reports, with one call each.
 *
 * <pre>{@code
 * Problem problem = Cutsurf.read(Path.of("dispatch.yaml"));
 * Result result = Cutsurf.solve(problem);
 * Cutsurf.write(result, Path.of("result.json"));
 * boolean holds = Cutsurf.verify(problem, result).holds();
 * Cutsurf.report(problem, result, Path.of("report.html"));
 * }</pre>
 *
 * <p>Bad input is a {@link BadInputException} with the file, line and cause. Files are replaced atomically, and one that
 * cannot be written is an {@link UncheckedIOException}. All methods may be called from several threads at once. In OSGi,
 * use the services of {@code org.cutsurf.api.io} instead.
 */
public final class Cutsurf {
    private Cutsurf() {}

    /** Reads a problem file or a model file (MPS, QPS or LP). Its constraints may also be of the given types. */
    public static Problem read(Path file, ConstraintType... types) {
        ProblemReader reader = service(ProblemReader.class, "cutsurf-formats");
        for (ConstraintType type : types) {
            reader = reader.with(type);
        }
        return reader.read(file, ProblemReader.WHOLE, Optional.empty(), Cutsurf::log);
    }

    /** Reads a model file and makes its inequalities uncertain, as {@code --vary} and {@code --budget} do. */
    public static Problem read(Path file, Variation variation) {
        return service(ProblemReader.class, "cutsurf-formats")
                .read(file, ProblemReader.WHOLE, Optional.of(variation), Cutsurf::log);
    }

    /** Solves with the default settings. {@link Decision} takes values and arrays out of the result. */
    public static Result solve(Problem problem) {
        return solve(problem, Settings.DEFAULT);
    }

    /** Solves with the given settings. For progress and cancellation, use {@link Solver#load()}. */
    public static Result solve(Problem problem, Settings settings) {
        return Solver.load().solve(problem, settings);
    }

    /** Writes a result as JSON, as {@code --output} does. */
    public static void write(Result result, Path file) {
        ResultFormat format = service(ResultFormat.class, "cutsurf-formats");
        save(file, out -> {
            format.write(result, out);
            out.write('\n');
        });
    }

    /** Writes a result's decision as CSV, as {@code --solution} does. */
    public static void writeSolution(Problem problem, Result result, Path file) {
        SolutionFormat format = service(SolutionFormat.class, "cutsurf-formats");
        save(file, out -> format.write(Presentation.withoutAuxiliary(problem, result), out));
    }

    /** Reads a result that was written as JSON. */
    public static Result readResult(Path file) {
        return service(ResultFormat.class, "cutsurf-formats").read(file);
    }

    /** Rechecks what a result claims, from the problem and the certificate alone. */
    public static Verifier.Verdict verify(Problem problem, Result result) {
        return service(Verifier.class, "cutsurf-verifier").verify(List.of(new Verifier.Part(problem, result)));
    }

    /** Writes the HTML page that explains a result. The price of robustness on it takes a second solve. */
    public static void report(Problem problem, Result result, Path file) {
        Optional<NominalComparison> nominal = Presentation.isUncertain(problem) && result.status() != Status.FAILED
                ? Optional.of(service(NominalComparison.Analyst.class, "cutsurf-orchestrator")
                        .compare(problem, Settings.DEFAULT, Monitor.NONE))
                : Optional.empty();
        String page = service(Reporter.class, "cutsurf-report").toHtml(problem, result, nominal);
        save(file, out -> out.write(page));
    }

    private static void save(Path file, Content content) {
        try {
            content.saveAs(file);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + file, failure);
        }
    }

    private static void log(String notice) {
        System.getLogger(Cutsurf.class.getName()).log(System.Logger.Level.WARNING, notice);
    }

    private static <T> T service(Class<T> type, String artifact) {
        return ServiceLoader.load(type)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "no " + type.getSimpleName() + " is on the class path: add org.cutsurf:" + artifact
                                + ", and keep its META-INF/services if you merge jars"));
    }
}
