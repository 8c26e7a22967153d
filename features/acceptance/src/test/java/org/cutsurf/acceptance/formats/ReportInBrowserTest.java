package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
    private static final String MARKUP_FOR_NAMES = """
            name: </title><img src="/picture">
            variables: {x1: [-2, 2], x2: [-1, 1]}
            agents:
              - name: <script>
                minimize: x1^2 + (x2 - 6)^2
                uncertain: {y: [-1, 1]}
                constraints: [(x1 + 0.75)^2 + 2*y*x2 - y^2 - 1 <= 0]
              - name: '"><script>console.error(1)</script>'
                uncertain: {y: [-1, 1]}
                constraints: [(x1 - 0.75)^2 + 2*y*x2 - y^2 - 1 <= 0]
            """;

    /** Has every fault that the browser is asked to look for, to show that it would see them. */
    private static final String CONTROL =
            "<img src='/picture'><script>console.error('control')</script><div style='width: 2000px'>wide</div>";

    @Test
    void loadsNothingRunsNothingAndFitsAPhone(@TempDir Path folder) throws Exception {
        Optional<Browser> browser = Browser.onPath();
        assumeTrue(browser.isPresent(), "Chromium is not on the PATH, so no report was opened in a browser");
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put("names", Bench.report(Bench.written(folder, MARKUP_FOR_NAMES), Settings.DEFAULT));
        for (String name : List.of("six-agents", "filter", "portfolio", "dispatch")) {
            pages.put(name, Bench.report(Bench.example(name), Settings.DEFAULT));
        }
        pages.put("infeasible", Bench.report(Bench.reference("infeasible-jointly"), Settings.DEFAULT));
        pages.put("control", CONTROL);

        Browser.Visit visit = browser.orElseThrow().visit(pages, folder);

        assertThat(visit.texts()).hasSize(2 * pages.size());
        assertThat(visit.texts().get(0)).contains("<script>, over y", "</title><img src=\"/picture\">");
        assertThat(visit.faults()).allMatch(fault -> fault.contains("control"));
        assertThat(String.join("\n", visit.faults())).contains(":CONSOLE", "has a script", "is too wide", "asked for");
    }
}
