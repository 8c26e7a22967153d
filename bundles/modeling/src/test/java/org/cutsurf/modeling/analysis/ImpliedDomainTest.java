package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.graph.Sum;
import org.junit.jupiter.api.Test;

class ImpliedDomainTest {
    private static final double[] NO_SCENARIO = {};
    private static final double[] SLOPES = {-2, -1, 0, 0, 0.3, 1};

    private final GraphBuilder builder = new GraphBuilder(new Shapes());
    private final List<Variable> variables = new ArrayList<>();
    private final List<Equality> definitions = new ArrayList<>();

    /** A stand-in is within its bounds exactly where the written function has a value, and then the two agree. */
    @Test
    void keepsTheFunctionAndItsDomain() {
        Random random = new Random(1);
        int inside = 0;
        int outside = 0;
        for (int count = 0; count < 300; count++) {
            declare(Setting.INF, random.nextBoolean() ? 3 : Setting.INF);
            Graph written = builder.build(randomSum(random), 0);
            Optional<Graph> lowered = lower(written, Uncertainty.NONE);
            if (lowered.isEmpty()
                    || new DomainCheck(ranges(lowered.get())).fault().isPresent()) {
                continue;
            }
            for (int sample = 0; sample < 10; sample++) {
                double[] x = extended(random.doubles(2, -3, 3).toArray());
                double value = written.value(x, NO_SCENARIO);
                assertThat(isWithinBounds(x)).isEqualTo(!Double.isNaN(value));
                if (Double.isNaN(value)) {
                    outside++;
                } else {
                    assertThat(lowered.get().value(x, NO_SCENARIO)).isCloseTo(value, within(1e-10));
                    inside++;
                }
            }
        }
        assertThat(Math.min(inside, outside)).isGreaterThan(300);
    }

    @Test
    void letsOneStandInServeAllParallelTerms() {
        declare(Setting.INF, Setting.INF);
        Node share = builder.plus(builder.variable(0), builder.variable(1));
        Node rest = builder.minus(builder.constant(1), share);
        Node entropy = builder.plus(timesItsLogarithm(share), timesItsLogarithm(rest));
        Graph lowered = lower(builder.build(entropy, 0), Uncertainty.NONE).orElseThrow();

        assertThat(variables).hasSize(3).endsWith(new Variable("(x + z)", 0, 1, true));
        assertThat(new Curvatures(ranges(lowered)).isConvex(lowered.shape().root(), 1))
                .isTrue();
    }

    /** In doubles 0.1 * 3 exceeds 0.3. */
    @Test
    void addsNothingWhereTheBoundsKeepTheDomain() {
        declare(3, 3);
        Node argument = builder.minus(builder.constant(0.3), builder.scaled(0.1, builder.variable(0)));
        assertThat(lower(builder.build(builder.apply(Op.SQRT, argument), 0), Uncertainty.NONE))
                .isEmpty();
    }

    @Test
    void impliesNothingOfAnUncertainOrCurvedArgument() {
        declare(3, 3);
        Node uncertain = builder.plus(builder.variable(0), builder.uncertain(0));
        Node curved = builder.minus(builder.constant(1), builder.power(builder.variable(1), 2));
        Node both = builder.plus(builder.apply(Op.LOG, uncertain), builder.apply(Op.LOG, curved));
        UncertaintySet set = new UncertaintySet.Box(new double[] {0}, new double[] {1});
        assertThat(lower(builder.build(both, 1), new Uncertainty(List.of("y"), List.of(set))))
                .isEmpty();
    }

    private void declare(double first, double second) {
        definitions.clear();
        variables.clear();
        variables.add(new Variable("x", -first, first));
        variables.add(new Variable("z", -second, second));
    }

    private Optional<Graph> lower(Graph graph, Uncertainty uncertainty) {
        Region region = new Region(variables, uncertainty);
        return ImpliedDomain.lower(graph, region, new Shapes(), node -> 0, (variable, support, coefficients) -> {
                    definitions.add(new Equality(variable.name(), support, coefficients, 0));
                    variables.add(variable);
                    return variables.size() - 1;
                })
                .map(ImpliedDomain.Lowered::graph);
    }

    private Ranges ranges(Graph graph) {
        return new Ranges(graph, new Region(variables, Uncertainty.NONE));
    }

    private Node timesItsLogarithm(Node node) {
        return builder.times(node, builder.apply(Op.LOG, node));
    }

    private Node randomSum(Random random) {
        Sum sum = builder.sum();
        for (int term = 0; term < 3; term++) {
            Node line = builder.sum()
                    .add(SLOPES[random.nextInt(SLOPES.length)], builder.variable(0))
                    .add(SLOPES[random.nextInt(SLOPES.length)], builder.variable(1))
                    .add(random.nextDouble(-1, 4), builder.constant(1))
                    .node();
            sum.add(1, builder.apply(List.of(Op.LOG, Op.SQRT, Op.SIN).get(random.nextInt(3)), line));
        }
        return sum.node();
    }

    private double[] extended(double[] decision) {
        double[] x = Arrays.copyOf(decision, variables.size());
        for (int k = 0; k < definitions.size(); k++) {
            x[decision.length + k] = definitions.get(k).residual(x);
        }
        return x;
    }

    private boolean isWithinBounds(double[] x) {
        for (int k = 0; k < x.length; k++) {
            if (x[k] < variables.get(k).lower() || x[k] > variables.get(k).upper()) {
                return false;
            }
        }
        return true;
    }
}
