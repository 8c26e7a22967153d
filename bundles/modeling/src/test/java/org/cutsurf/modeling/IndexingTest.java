package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;

class IndexingTest {
    private final Scope scope = new Scope();

    /** The expected sums come from plain Java loops. Each child has other keys under the same name and text. */
    @Property(tries = 30, seed = "13")
    void findsTheTermsThatAScanFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = random.nextInt(40);
        double[] size = random.ints(rows, 1, 100).asDoubleStream().toArray();
        double[] kind = random.ints(rows, 0, 2).asDoubleStream().toArray();
        Scope shared = new Scope();
        shared.parameter("n", rows);
        shared.parameter("size", size);
        shared.parameter("kind", kind);
        for (Scope agent : shared.each("a in 0..1")) {
            double[] at =
                    random.ints(rows, -2, 3).mapToDouble(key -> -1.0 * key).toArray();
            agent.parameter("at", at);
            double own = agent.number("a");
            double[] sums = agent.numbers(
                    "sum(g*size[g] for g in 1..n if g > 1 and k == at[g] if kind[g] == a) for k in -3..3");
            double[] guarded = agent.numbers("sum(size[g] for g in 1..n if g > 1 if at[g - 1] == k) for k in -3..3");
            for (int k = -3; k <= 3; k++) {
                int key = k;
                assertThat(sums[k + 3])
                        .isEqualTo(IntStream.range(1, rows)
                                .filter(g -> at[g] == key && kind[g] == own)
                                .mapToDouble(g -> (g + 1) * size[g])
                                .sum());
                assertThat(guarded[k + 3])
                        .isEqualTo(IntStream.range(1, rows)
                                .filter(g -> at[g - 1] == key)
                                .mapToDouble(g -> size[g])
                                .sum());
            }
        }
    }

    /** A scan would make 400,000,000 passes, which is beyond the limit. */
    @Test
    void countsOnlyTheTermsThatAConditionFinds() {
        scope.parameter("n", 20_000);
        scope.parameter("at", "n + 1 - g for g in 1..n");
        assertThat(scope.number("sum(sum(g for g in 1..n if at[g] == k) for k in 1..n)"))
                .isEqualTo(20_000.0 * 20_001 / 2);
    }

    @Test
    void takesAnEmptyTableForNothing() {
        scope.parameter("n", 0);
        scope.parameter("most", new double[0]);
        Names names = scope.names("power[1..n]");
        scope.variables(names, scope.numbers("0", names), scope.numbers("most", names));
        assertThat(scope.variables()).isEmpty();
        assertThat(scope.number("1 + sum(power) + sum(most[g] for g in 1..n) + sum(g for g in 1..0)"))
                .isEqualTo(1);
        assertThat(scope.constraints("power[g] <= power[g - 1] for g in 2..n").inequalities())
                .isEmpty();
        assertThatThrownBy(() -> scope.number("sum(g for g in n + 3..1)")).hasMessage("the range 3..1 is empty");
    }

    @Test
    void numbersUpToSixIndicesRowByRow() {
        Fixture.variables(scope, "x[1..2, 0..1, 1..1, 1..1, 1..1, 3..5]", 0, 1);
        assertThat(scope.variables().get(10).name()).isEqualTo("x[2,1,1,1,1,4]");
        assertThat(scope.variableIndex("x[2,1,1,1,1,4]")).hasValue(10);
        assertThat(scope.variableIndex("x[2,1,1,1,1,6]")).isEmpty();
        assertThat(support("x[2, 1, 1, 1, 1, 4]")).containsExactly(10);
        assertThatThrownBy(() -> scope.names("z[1..1, 1..1, 1..1, 1..1, 1..1, 1..1, 1..1]"))
                .hasMessage("a name takes at most 6 indices");
    }

    @Test
    void readsAnyNameInBackticks() {
        List.of("make(North Bay)", "in", "2nd").forEach(name -> scope.variable(new Variable(name, 0, 1)));
        Fixture.variables(scope, "`tons of ore`[1..2]", 0, 1);
        assertThat(support("`make(North Bay)` + 2*`in` + `tons of ore`[2] + `tons of ore[1]`"))
                .containsExactly(0, 1, 3, 4);
        assertThatThrownBy(() -> support("1 + `2nd")).hasMessage("this backtick is never closed");
    }

    @Test
    void refusesTooManyAgentsBeforeItMakesAny() {
        assertThatThrownBy(() -> scope.each("k in 1..2000000")).hasMessageContaining("limit of 200,000");
        assertThat(scope.each("k in 1..2000000 if k <= 2")).hasSize(2);
    }

    private int[] support(String formula) {
        return scope.cost(formula, Sense.MINIMIZE).function().support();
    }
}
