package org.cutsurf.formats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.formats.text.TextFile;
import org.cutsurf.formats.tree.YamlTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out by hand, at x = 1, y = 2 and z = 4. */
class VaryTest {
    private static final String MODEL = """
            Maximize
             gain: 3 x + 1.5 y + z
            Subject To
             hours[1]: 0.5 x + 2 y + 1.5 z <= 8
             hours[2]: x + y >= 2
             balance: 0.5 x - z = 0
            Bounds
             y <= 6
            End
            """;
    private static final double[] POINT = {1, 2, 4};

    private Models models;
    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) {
        models = new Models(folder);
        file = models.write("m.lp", MODEL);
    }

    private ModelAgent varied(String entries) {
        return ModelAgent.read(
                file, List.of(), Optional.of(YamlTree.parse(new TextFile("p.yaml", entries))), notice -> {});
    }

    private static double valueIn(RobustFunction function, double... errors) {
        assertThat(function.uncertainty().contains(errors)).isTrue();
        return function.function().value(POINT, errors);
    }

    @Test
    void variesOnlyTheFractionsOfInequalities() {
        Variation variation = new Variation(0.25, OptionalDouble.empty());
        Problem problem = models.read(file, Optional.of(variation));
        List<RobustFunction> rows = problem.agents().get(0).constraints();
        assertThat(problem.variation()).contains(variation);
        assertThat(rows.get(0).uncertainty().names()).containsExactly("error[x]", "error[z]");
        assertThat(valueIn(rows.get(0), -1, 1)).isEqualTo(0.375 + 4 + 7.5 - 8);
        assertThat(rows.get(1).isCertain()).isTrue();
        assertThat(problem.agents().get(0).cost().orElseThrow().isCertain()).isTrue();
    }

    @Test
    void givesEachRowItsOwnBudget() {
        Problem problem = models.read(file, Optional.of(new Variation(0.25, OptionalDouble.of(1.5))));
        assertThat(problem.agents().get(0).constraints().get(0).uncertainty().factors())
                .containsExactly(new UncertaintySet.Budget(2, 1.5));
    }

    @Test
    void variesWhatTheEntriesMatch() {
        ModelAgent agent = varied("""
                - {rows: "hours[?]", columns: y, by: 50%}
                - {rows: "*2]", limit: 25%}
                - {rows: gain, by: 12.5%, ball: 2}
                """);
        assertThat(valueIn(agent.constraints().get(0), 1)).isEqualTo(0.5 + 6 + 6 - 8);
        assertThat(valueIn(agent.constraints().get(1), -1, 1)).isEqualTo(2.5 - 1 - 1);
        assertThat(valueIn(agent.cost().orElseThrow(), 0, 0, -1.5)).isEqualTo(-(3 + 3 + 3.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {rows: §hours, by: 1%}                          | no row of the model matches 'hours'
            {rows: §bal*, by: 1%}                           | matches only equalities
            {rows: gain, columns: §w, by: 1%}               | no column of the model matches 'w'
            {rows: gain, by: §2}                            | expected a percentage
            {rows: gain, by: 1%, budget: §-1}               | zero or more
            {rows: gain, by: 1%, budget: 1, ball: §1}       | either 'budget' or 'ball'
            §{rows: gain}                                   | say what varies
            §{rows: '*2]', columns: z, by: 1%}              | nothing would vary
            [{rows: '*', by: 1%}, §{rows: gain, by: 2%}]    | an earlier entry varies the same numbers
            """)
    void pointsAtTheFaultInAnEntry(String marked, String cause) {
        assertThatThrownBy(() -> varied(marked.replace("§", "")))
                .hasMessageStartingWith(Models.placeOfMark("p.yaml", marked))
                .hasMessageContaining(cause);
    }

    @Test
    void numbersSharedColumnsFirstAndKeepsTheirBounds() {
        List<Variable> shared = List.of(new Variable("z", 0, 9), new Variable("other", 0, 1), new Variable("y", -9, 9));
        ModelAgent agent = ModelAgent.read(file, shared, Optional.empty(), notice -> {});
        assertThat(agent.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(agent.variables()).extracting(Variable::name).containsExactly("x");
        assertThat(Models.valuesAt(agent.cost(), agent.constraints(), agent.equalities(), 4, 0, 2, 1))
                .containsExactly(
                        "gain=-10",
                        "hours[1]=2.5",
                        "hours[2]=-1",
                        "bound on y (lower)=-2",
                        "bound on y (upper)=-4",
                        "balance==-3.5");
    }
}
