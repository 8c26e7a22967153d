package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cutsurf.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    /** The page is also well-formed XML, which proves that every element is closed and every text escaped. */
    private static String textOf(String page) throws Exception {
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(page)));
        return document.getElementsByTagName("body").item(0).getTextContent();
    }

    /** The figures are those of the closed form: x2 = sqrt(7)/4, F = 38.68775, and 38 at nominal values. */
    @Test
    void explainsAnOptimum() throws Exception {
        assertThat(textOf(Bench.report(Bench.example("six-agents"), Settings.DEFAULT)))
                .containsSubsequence(
                        "proven to meet every constraint",
                        "38.687",
                        "Safety costs 0.68",
                        "(1.8%)",
                        "could break 6 constraints",
                        "0.6614",
                        "The price of robustness",
                        "Of 6 constraints, 2 are binding",
                        "What each agent allows",
                        "How the solve went",
                        "repeats every 2 rounds");
    }

    @ParameterizedTest
    @CsvSource({
        "infeasible-jointly, What clashes",
        "infeasible-alone, it is the uncertainty that makes the problem infeasible",
        "empty-cone, Even that problem is infeasible",
        "unbounded, Direction",
        "inactive, No constraint binds",
        "outages, 'a1, in each scenario'",
        "polytope, 'a1, over its set'",
        "worst-case-cost, Nominal decision at its worst"
    })
    void suitsTheProblem(String name, String phrase) throws Exception {
        assertThat(textOf(Bench.report(Bench.reference(name), Settings.DEFAULT)))
                .contains(phrase);
    }

    /** Every constraint of dispatch is linear in three winds, so only its two families of variables are worth a chart. */
    @Test
    void chartsOnlyWhatTellsSomething() {
        String page = Bench.report(Bench.example("dispatch"), Settings.DEFAULT);
        String ahead = page.substring(0, page.indexOf("How the solve went"));
        assertThat(ahead.split("<svg", -1)).hasSize(1 + 2);
        assertThat(ahead).doesNotContain("Cuts are");
    }

    /** The plant must make exactly the demand, so each rule ranges from 3 to 7, and each total is 7 at its worst. */
    @Test
    void showsRulesAndTotalsAgainstTheirLimit(@TempDir Path folder) throws Exception {
        String page = Bench.report(Bench.written(folder, """
                totals: ["load[1..4]"]
                constraints: ["load[t] <= 8 for t in 1..4"]
                agents:
                  - variables: {"make[1..4]": [0, 10]}
                    uncertain: {"demand[1..4]": [3, 7]}
                    observes: {"make[t in 1..4]": "demand[t]"}
                    minimize: sum(make)
                    constraints: ["make[t] == demand[t] for t in 1..4"]
                    contributes: {"load[t in 1..4]": "make[t]"}
                """), Settings.DEFAULT);
        assertThat(textOf(page))
                .containsSubsequence(
                        "with affine rules",
                        "The totals",
                        "limit",
                        "load[1]78",
                        "How the decision adapts",
                        "1*demand[1]",
                        "3 to 7");
    }

    @Test
    void claimsNothingForASolveThatWasCutShort() throws Exception {
        assertThat(textOf(Bench.report(Bench.example("six-agents"), Settings.DEFAULT.set("max-rounds", "1"))))
                .contains("The solve was stopped")
                .doesNotContain("proven to meet every", "Robust optimum");
    }

    @ParameterizedTest
    @CsvSource({"paper, its own constraints", "cutting-plane, without a full proof"})
    void explainsTheOtherMethods(String method, String verdict) throws Exception {
        assertThat(textOf(Bench.report(Bench.example("six-agents"), Settings.DEFAULT.withMethod(method))))
                .contains(verdict, "This method finds no prices", "Who heard whom")
                .doesNotContain("cutsurf verify");
    }

    @Test
    void staysSmallWithTenThousandAgents(@TempDir Path folder) throws Exception {
        String page = Bench.report(Bench.written(folder, """
                variables: {x1: [-2, 2], x2: [-1, 1]}
                agents:
                  - each: k in 1..10000
                    minimize: (x1 - cos(k))^2 + (x2 - 2)^2
                    uncertain: {y: [-1, 1]}
                    constraints: [(x1 - 0.75*(2*k - 10001)/9999)^2 + 2*y*x2 - y^2 - 1 <= 0]
                """), Settings.DEFAULT);
        assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_000_000);
        // Only the two outermost discs bind.
        assertThat(textOf(page)).contains("Of 10,000 constraints", "a1, over y", "a10000, over y");
    }
}
