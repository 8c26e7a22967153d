package org.cutsurf.report;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.io.Reporter;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes one page without scripts or links, which therefore reads the same in a mail client, offline and in print. */
@Component(service = Reporter.class)
@ServiceProvider(value = Reporter.class, resolution = Resolution.OPTIONAL)
public final class HtmlReporter implements Reporter {
    /** Tells the browser to load and run nothing, should anything ever slip past the escaping. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /** Asked only for its schedules and lower-level solvers. Null on a plain class path. */
    @Reference
    private @Nullable Solver solver;

    @Override
    public String toHtml(Problem problem, Result result, Optional<NominalComparison> nominal) {
        Solver installed = solver == null ? Solver.load() : solver;
        SolvedProblem solved = new SolvedProblem(problem, result);
        Html html = new Html().open("html", "lang", "en");
        writeHead(html, result);
        html.open("body");
        Optional<NominalSection> robustness = nominal.map(comparison -> new NominalSection(solved, comparison));
        new VerdictSection(solved, robustness).writeTo(html);
        ConflictSection.write(html, result);
        new DecisionSection(solved, nominal).writeTo(html);
        new TotalsSection(solved).writeTo(html);
        new RulesSection(solved).writeTo(html);
        robustness.ifPresent(section -> section.writeTo(html));
        new ConstraintSection(solved).writeTo(html);
        new PlaneSection(solved, nominal, installed).writeTo(html);
        new ProgressSection(result).writeTo(html);
        new AgentSection(solved).writeTo(html);
        NetworkSection.write(html, solved, installed);
        writeFooter(html, result);
        return "<!DOCTYPE html>\n" + html.close().close();
    }

    private static void writeHead(Html html, Result result) {
        html.open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                // Without an icon of its own, a served page makes the browser ask for one.
                .empty("link", "rel", "icon", "href", "data:,")
                .element(
                        "title",
                        Format.name(result.problem()) + ": " + result.status().label())
                .style(styleSheet())
                .close();
    }

    private static void writeFooter(Html html, Result result) {
        String strategies = result.strategies().entrySet().stream()
                .map(strategy -> strategy.getKey() + " " + strategy.getValue())
                .collect(Collectors.joining(", "));
        html.open("footer").element("p", "Solved by cutsurf with " + strategies + ". Numbers are rounded.");
        if (result.certificate().isPresent()
                && (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE)) {
            html.open("p")
                    .text("Anyone with the problem file and the result file can recheck the proof: ")
                    .element("code", "cutsurf verify FILE RESULT.json")
                    .close();
        }
        html.close();
    }

    private static String styleSheet() {
        try (InputStream css = Objects.requireNonNull(HtmlReporter.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
