package org.cutsurf.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.function.CompiledFunction;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shapes;

/** Random expressions, checked against differences and against samples of their own plain values. */
class FunctionPropertiesTest {
    /** Beyond this size a sample says more about rounding than about the function. */
    private static final double LARGE = 1e4;

    private static final int SAMPLES = 20;

    private final Scope scope = Fixture.scope();
    private final List<Variable> variables = scope.variables();

    private Optional<RobustFunction> compile(String text) {
        try {
            return Optional.of(scope.cost(text, Sense.MINIMIZE));
        } catch (ExpressionException refusal) {
            assertThat(refusal.offset()).as(text).isBetween(0, text.length());
            return Optional.empty();
        }
    }

    /** Compiles without the checks, so that functions of any curvature are differentiated. */
    private Optional<Graph> graph(String text) {
        Environment environment = Environment.outermost();
        Symbols symbols = environment.symbols();
        symbols.define(scope.names("x, z, p, q, share"), Symbol.Decision::new);
        symbols.define(scope.names("y, u"), Symbol.Uncertain::new);
        Expander expander = new Expander(environment);
        try {
            return Optional.of(expander.builder()
                    .build(
                            expander.expand(
                                    environment.compilation().family(text).body()),
                            2));
        } catch (ExpressionException undefinedConstant) {
            return Optional.empty();
        }
    }

    @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
    void derivativesAgreeWithDifferencesAndTangentsEncloseThem(@ForAll long seed) {
        Random random = new Random(seed);
        String text = RandomExpressions.write(random, 3, false);
        double[] x = random.doubles(5, 0.2, 2).toArray();
        double[] y = random.doubles(2, 0.2, 1).toArray();
        Optional<Graph> graph = graph(text).filter(g -> Math.abs(g.value(x, y)) < LARGE);
        Statistics.collect(graph.isPresent());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 70));
        if (graph.isEmpty()) {
            return;
        }
        UncertainFunction function = new CompiledFunction(
                graph.get(), new Region(variables, Uncertainty.NONE), new Shapes(), Convexity.UNKNOWN);
        Smooth form = (Smooth) function.inScenario(y, x);
        int[] support = form.support();
        double[] gradient = new double[support.length];
        double[] triangle = new double[16];
        double value = form.gradient(x, gradient);
        form.addHessian(x, 2, triangle, 1);
        Smooth.Tangent tangent = form.tangent(x).orElseThrow();
        assertThat(value).as(text).isCloseTo(function.value(x, y), within(1e-9));
        assertThat(tangent.value().contains(function.value(x, y))).as(text).isTrue();
        double step = 1e-6;
        double size =
                1 + Math.abs(value) + Arrays.stream(triangle).map(Math::abs).sum();
        for (int i = 0; i < support.length && size < LARGE; i++) {
            double[] above = new double[support.length];
            double[] below = new double[support.length];
            double rise = function.gradient(shifted(x, support[i], step), y, above)
                    - function.gradient(shifted(x, support[i], -step), y, below);
            assertThat(gradient[i]).as(text).isCloseTo(rise / (2 * step), within(1e-6 * size));
            Interval enclosure = tangent.gradient()[i];
            assertThat(gradient[i])
                    .as(text)
                    .isBetween(enclosure.lower() - 1e-12 * size, enclosure.upper() + 1e-12 * size);
            for (int j = 0; j <= i; j++) {
                assertThat(triangle[1 + support[i] * (support[i] + 1) / 2 + support[j]] / 2)
                        .as(text)
                        .isCloseTo((above[j] - below[j]) / (2 * step), within(1e-4 * size));
            }
        }
    }

    @Property(tries = 2500, seed = "2", shrinking = ShrinkingMode.OFF)
    void whatIsProvenIsConvexAndItsFormsNeverExceedIt(@ForAll long seed) {
        Random random = new Random(seed);
        String text = RandomExpressions.write(random, 3, true);
        Optional<RobustFunction> proven = compile(text).filter(cost -> cost.convexity() == Convexity.PROVEN);
        Statistics.collect(proven.map(cost -> cost.function().needsAnchor() ? "anchored" : "exact")
                .orElse("other"));
        Statistics.coverage(coverage -> coverage.check("anchored").count(count -> count > 20));
        for (int sample = 0; sample < SAMPLES && proven.isPresent(); sample++) {
            UncertainFunction function = proven.get().function();
            double[] y = Fixture.scenario(proven.get().uncertainty(), random);
            double[] a = Fixture.decision(variables, random);
            double[] b = Fixture.decision(variables, random);
            double[] middle = IntStream.range(0, a.length)
                    .mapToDouble(k -> (a[k] + b[k]) / 2)
                    .toArray();
            double atA = function.value(a, y);
            double atB = function.value(b, y);
            double slack = 1e-8 * (1 + Math.abs(atA) + Math.abs(atB));
            if (Math.abs(atA) + Math.abs(atB) > LARGE) {
                continue;
            }
            assertThat(function.value(middle, y)).as(text).isLessThanOrEqualTo((atA + atB) / 2 + slack);
            ConvexForm form = function.inScenario(y, a);
            assertThat(form.value(a)).as(text).isCloseTo(atA, within(1e3 * slack));
            assertThat(form.value(b))
                    .as(text)
                    .isBetween(function.needsAnchor() ? -Fixture.INF : atB - slack, atB + slack);
            assertThat(function.pieces().stream()
                            .mapToDouble(piece -> piece.value(b, y))
                            .max()
                            .orElseThrow())
                    .as(text)
                    .isCloseTo(atB, within(slack));
            leaves(form).forEach(leaf -> checkTangent(text, leaf, a, b));
        }
    }

    /** The enclosed tangent of a convex leaf at one point holds its value there, and lies below it at another. */
    private static void checkTangent(String text, Smooth leaf, double[] a, double[] b) {
        Smooth.Tangent tangent = leaf.tangent(a).orElseThrow();
        double slack = 1e-8 * (1 + Math.abs(leaf.value(a)) + Math.abs(leaf.value(b)));
        assertThat(leaf.value(a))
                .as(text)
                .isBetween(tangent.value().lower() - slack, tangent.value().upper() + slack);
        Interval plane = tangent.value();
        for (int k = 0; k < leaf.support().length; k++) {
            plane = plane.plus(tangent.gradient()[k].times(b[leaf.support()[k]] - a[leaf.support()[k]]));
        }
        assertThat(plane.lower()).as(text).isLessThanOrEqualTo(leaf.value(b) + slack);
    }

    private static Stream<Smooth> leaves(ConvexForm form) {
        if (form instanceof ConvexForm.Sum sum) {
            return sum.terms().stream().flatMap(FunctionPropertiesTest::leaves);
        } else if (form instanceof ConvexForm.Max max) {
            return max.branches().stream().flatMap(FunctionPropertiesTest::leaves);
        }
        return form instanceof ConvexForm.Norm norm ? norm.components().stream() : Stream.of((Smooth) form);
    }

    /** Adding and subtracting a function in two spellings keeps a sum convex, but hides that from the rules. */
    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void aConvexFunctionInDisguiseIsNeverRefuted(@ForAll long seed) {
        Random random = new Random(seed);
        String text = RandomExpressions.write(random, 2, true);
        if (compile(text).filter(cost -> cost.convexity() == Convexity.PROVEN).isPresent()) {
            String disguised = text + " + sin(x*z)^2 + cos(x*z)^2 + 2*max(x - p, 0) - abs(x - p)";
            assertThat(compile(disguised)).as(disguised).isPresent();
        }
    }

    @Property(tries = 3000, seed = "4", shrinking = ShrinkingMode.OFF)
    void mutatedTextGivesAFunctionOrALocatedMessage(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> insertions = List.of(
                "(",
                ")",
                "[",
                "]",
                ",",
                "..",
                "^",
                "-",
                "/",
                "0",
                "1e308",
                "1e-320",
                "inf",
                " for i in 1..n",
                " if ",
                "<=",
                "==",
                "sum(",
                "v",
                "i",
                "\u0000",
                "\ud800",
                "≥",
                "²",
                ".",
                "e",
                " ");
        StringBuilder text = new StringBuilder(
                random.nextBoolean()
                        ? RandomExpressions.write(random, 2, true)
                        : "sum(c[i]*v[i]^2 for i in 1..n) + w[2]*x");
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(2), insertions.get(random.nextInt(insertions.size())));
        }
        compile(text.toString())
                .ifPresent(cost -> assertThat(cost.function().pieces()).isNotEmpty());
    }

    private static double[] shifted(double[] x, int variable, double step) {
        double[] moved = x.clone();
        moved[variable] += step;
        return moved;
    }
}
