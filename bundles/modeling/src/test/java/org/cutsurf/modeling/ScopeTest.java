package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private final Scope scope = Fixture.scope();

    @Test
    void keepsOnlyTheUncertainNamesInUseAndMergesRanges() {
        RobustFunction cost = scope.cost("x*(b2 + 10*u + 100*y + w[2] + w[4] + k1 + d2)", Sense.MINIMIZE);
        Uncertainty uncertainty = cost.uncertainty();
        assertThat(uncertainty.names()).containsExactly("y", "u", "b2", "w[2]", "w[4]", "k1", "d1", "d2");
        assertThat(uncertainty.factors()).extracting(UncertaintySet::dimension).containsExactly(2, 1, 2, 1, 2);
        assertThat(((UncertaintySet.Scenarios) uncertainty.factors().get(3)).points())
                .isDeepEqualTo(new double[][] {{-1}, {1}});
        assertThat(cost.function().value(Fixture.decision(1), new double[] {3, 2, 1, 0, 0, 0, 7, 0.5}))
                .isEqualTo(321.5);
    }

    @Test
    void addsTheNamesThatShareASet() {
        assertThat(scope.uncertainty(List.of("w[2]", "u")).names())
                .containsExactly("u", "w[1]", "w[2]", "w[3]", "w[4]");
        assertThatThrownBy(() -> scope.uncertainty(List.of("x"))).hasMessage("'x' is not an uncertain name");
    }

    @Test
    void givesEachChildItsOwnIndexAndNames() {
        List<Scope> children = scope.each("k in 2..n");
        children.get(0).parameter("own", 1);
        assertThat(children).extracting(Scope::label).containsExactly("k=2", "k=3");
        assertThat(children.get(1).number("c[k]")).isEqualTo(4);
        assertThat(children.get(1).defines("own")).isFalse();
        assertThatThrownBy(() -> children.get(1).parameter("x", 1))
                .hasMessage("duplicate name 'x': it is already a variable");
    }

    @Test
    void evaluatesABoundForEachElement() {
        Names names = scope.names("flow[i in 1..2, j in 1..n]");
        assertThat(names.elements()).startsWith("flow[1,1]", "flow[1,2]", "flow[1,3]", "flow[2,1]");
        assertThat(scope.numbers("10*i + c[j]", names)).containsExactly(11, 12, 14, 21, 22, 24);
        assertThat(scope.numbers("c", scope.names("level[1..n]"))).containsExactly(1, 2, 4);
        assertThatThrownBy(() -> scope.numbers("c", names)).hasMessage("this gives 3 numbers for 6 names");
    }

    @Test
    void readsTheFacesOfAPolytope() {
        Names names = scope.names("a, b");
        assertThat(scope.rows(names, "2*b + 1 == n"))
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactly(new LinearRow(new double[] {0, 2}, 2), new LinearRow(new double[] {0, -2}, -2));
        assertThatThrownBy(() -> scope.rows(names, "a*b <= 1")).hasMessageContaining("linear");
        assertThatThrownBy(() -> scope.rows(names, "a <= x")).hasMessageContaining("only its own names");
    }

    @Test
    void findsVariablesThatWereAddedOneByOne() {
        scope.variable(new Variable("unit cost", 0, 1));
        scope.variable(new Variable("load[2]", 0, 1));
        assertThat(scope.cost("load[n - 1]", Sense.MINIMIZE).function().support())
                .containsExactly(Fixture.VARIABLES + 1);
    }

    @Test
    void buildsAPolynomialWithoutText() {
        List<Variable> variables = scope.variables();
        Uncertainty uncertainty = Uncertainty.interval("y", 0, 1);
        RobustFunction function =
                new Polynomial().plus(-12).plusUncertain(2, 0, 1, 1).plus(3, 0).compile("g", variables, uncertainty);
        assertThat(function.convexity()).isEqualTo(Convexity.PROVEN);
        assertThat(function.function().value(Fixture.decision(1, 2), new double[] {0.5}))
                .isEqualTo(-5);
        assertThatThrownBy(() -> new Polynomial().plus(1, 0, 1).compile("saddle", variables, uncertainty))
                .hasMessageStartingWith("'saddle' is not convex");
    }
}
