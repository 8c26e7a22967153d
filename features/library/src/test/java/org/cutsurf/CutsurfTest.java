package org.cutsurf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.modeling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutsurfTest {
    @TempDir
    Path folder;

    /** Each entry goes to its own target, 10 i + j. */
    @Test
    void givesAFamilyAsAnArrayAndAsAMatrix() {
        Model model = new Model("grid").variable("x[1..2, 1..3]", 0, 100).variable("xs[1..2]", 1, 1);
        model.agent("only").minimize("sum((x[i, j] - 10*i - j)^2 for i in 1..2, j in 1..3)");
        Decision decision = Decision.of(Cutsurf.solve(model.problem()));
        assertThat(decision.array("x")).containsExactly(new double[] {11, 12, 13, 21, 22, 23}, within(1e-3));
        assertThat(decision.matrix("x")[1]).containsExactly(new double[] {21, 22, 23}, within(1e-3));
        assertThatThrownBy(() -> decision.array("y")).hasMessageContaining("no family 'y'");
        assertThatThrownBy(() -> decision.matrix("xs")).hasMessageContaining("only one index");
    }

    /** With 0.5 off by 10%, x is at most 1/0.55. */
    @Test
    void solvesAVariedModelAndVerifiesItsStoredResult() throws IOException {
        Path file =
                Files.writeString(folder.resolve("m.lp"), "Maximize\n gain: x\nSubject To\n cap: 0.5 x <= 1\nEnd\n");
        Problem problem = Cutsurf.read(file, new Variation(0.1, OptionalDouble.empty()));
        Cutsurf.write(Cutsurf.solve(problem), folder.resolve("r.json"));
        Result stored = Cutsurf.readResult(folder.resolve("r.json"));
        assertThat(Decision.of(stored).value("x")).isCloseTo(1 / 0.55, within(1e-5));
        assertThat(Cutsurf.verify(problem, stored).faults()).isEmpty();
        Cutsurf.writeSolution(problem, stored, folder.resolve("s.csv"));
        assertThat(folder.resolve("s.csv")).content().startsWith("agent,variable,value\n,x,1.818");
        // The nominal x = 2 uses 1.1 of the limit of 1.
        Cutsurf.report(problem, stored, folder.resolve("r.html"));
        assertThat(folder.resolve("r.html")).content().contains("Safety costs 0.1818 (9.1%)", "miss a limit by 10%");
    }

    /** The curved shared term needs a shared auxiliary variable, and the curved contribution a private one. */
    @Test
    void writesNoAuxiliaryVariable() throws IOException {
        Model model = new Model("curved").variable("x", 0, 9).total("use").constraint("use + x^2 <= 8");
        model.agent("only").variable("z", 0, 9).maximize("x + z").contributes("use", "z^2");
        Problem problem = model.problem();
        Result result = Cutsurf.solve(problem);
        Cutsurf.writeSolution(problem, result, folder.resolve("s.csv"));
        assertThat(Files.readAllLines(folder.resolve("s.csv")))
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .containsExactly("agent,variable", ",x", "only,z");
        assertThat(Decision.of(result, "only").value("z")).isCloseTo(2, within(1e-3));
    }

    @Test
    void readsAConstraintTypeThatIsNotInstalled() throws IOException {
        ConstraintType atLeast = new ConstraintType() {
            @Override
            public String name() {
                return "at-least";
            }

            @Override
            public RobustFunction create(Declaration declaration) {
                return declaration.compile("x >= " + declaration.number("level"));
            }
        };
        Path file = Files.writeString(folder.resolve("p.yaml"), """
                variables: {x: [0, 9]}
                agents: [{minimize: x, constraints: [{type: at-least, level: 4}]}]
                """);
        assertThat(Cutsurf.solve(Cutsurf.read(file, atLeast)).objective().orElseThrow())
                .isCloseTo(4, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "paper, org.cutsurf:cutsurf-impl-dpg, cutsurf-paper",
        "cutting-plane, org.cutsurf:cutsurf-cutting-plane, cutsurf-cutting-plane"
    })
    void namesTheArtifactAndTheFeatureOfAMissingStrategy(String method, String artifact, String feature) {
        Model model = new Model("one").variable("x", 0, 1);
        model.agent("only").minimize("x");
        assertThatThrownBy(() -> Cutsurf.solve(model.problem(), Settings.DEFAULT.withMethod(method)))
                .hasMessageContainingAll(artifact, "Karaf feature " + feature);
    }
}
