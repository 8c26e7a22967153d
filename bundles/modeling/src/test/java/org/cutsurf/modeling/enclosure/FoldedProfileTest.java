package org.cutsurf.modeling.enclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shapes;
import org.junit.jupiter.api.Test;

/** The graph's own evaluation, which shares no code with a profile, gives the true values. */
class FoldedProfileTest {
    private static final int POINTS = 12;

    @Property(seed = "1", tries = 1500)
    void valuesAndSamplesAreTheGraphs(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        double[] y = random.point();
        double[][] columns =
                Arrays.stream(y).mapToObj(entry -> new double[] {entry}).toArray(double[][]::new);
        Profile earlier = Profiles.of(random.graph).at(new double[] {0.3, 0.4});
        Profile.Sampler sampler = earlier.sampler(columns);
        double[] sampled = new double[1];
        sampler.sample(earlier, sampled);
        sampler.sample(random.profile(), sampled);

        double value = random.profile().value(y);
        assertThat(Double.valueOf(sampled[0] + 0.0)).isEqualTo(Double.valueOf(value + 0.0));
        Interval rounded = random.profile().enclose(y, y);
        if (rounded.isFinite()) {
            assertThat(value).isCloseTo(random.graph.value(random.x, y), within(4 * rounded.radius() + 1e-14));
        }
    }

    @Property(seed = "2", tries = 3000)
    void enclosuresHoldSampledValuesAndDerivatives(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        Profile profile = random.profile();
        Interval range = profile.enclose(random.lower, random.upper);
        Interval[] slopes = profile.encloseGradient(random.lower, random.upper);
        Interval bend = profile.encloseCurvature(random.lower, random.upper, 0);
        for (int sample = 0; sample < POINTS && range.magnitude() < 1e6; sample++) {
            double[] from = random.point();
            double[] to = random.point();
            double[] nodes = new double[random.graph.shape().size()];
            double value = random.graph.evaluate(random.x, from, nodes);
            if (Double.isNaN(value) && Arrays.stream(nodes).anyMatch(Double::isInfinite)) {
                // The sine of what overflowed has an enclosure, but no value in doubles.
                continue;
            }
            assertThat(range.contains(value)).as("%s in %s", value, range).isTrue();

            // The mean value theorem, which holds across kinks too.
            Interval change = Interval.ZERO;
            for (int k = 0; k < from.length; k++) {
                change = change.plus(slopes[k].times(Interval.of(to[k]).minus(Interval.of(from[k]))));
            }
            assertOverlap(change, at(profile, to).minus(at(profile, from)));

            // A second divided difference is half of a second derivative somewhere between.
            double[] a = from.clone();
            double[] c = from.clone();
            a[0] = random.lower[0];
            c[0] = random.upper[0];
            Interval difference = slope(profile, from, c).minus(slope(profile, a, from));
            if (a[0] < from[0] && from[0] < c[0]) {
                assertOverlap(
                        bend.times(0.5), difference.dividedBy(Interval.of(c[0]).minus(Interval.of(a[0]))));
            }
        }
    }

    @Property(seed = "3", tries = 4000)
    void taylorModelsStayWithinTheirRemainder(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        Profile profile = random.profile();
        profile.expand(random.lower, random.upper).ifPresent(expansion -> {
            for (int sample = 0; sample < POINTS / 2; sample++) {
                double[] y = random.point();
                Interval value = at(profile, y);
                if (value.isFinite()) {
                    // The polynomial is evaluated to 34 digits.
                    double size = Arrays.stream(expansion.coefficients())
                            .map(Math::abs)
                            .sum();
                    BigDecimal remainder = new BigDecimal(expansion.remainder() + 1e-30 * size);
                    assertThat(polynomial(expansion, y))
                            .isBetween(
                                    new BigDecimal(value.lower()).subtract(remainder),
                                    new BigDecimal(value.upper()).add(remainder));
                }
            }
        });
    }

    @Property(seed = "4", tries = 1500)
    void derivativesLieInTheirEnclosures(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        Profile profile = random.profile();
        double[] y = random.point();
        double[] gradient = new double[y.length];
        double[] derivatives = new double[2];
        profile.gradient(y, gradient);
        profile.derivatives(y, 0, derivatives);
        Interval slope = profile.encloseGradient(y, y)[0];
        Interval bend = profile.encloseCurvature(y, y, 0);
        if (slope.radius() < 1e-9 && bend.radius() < 1e-9 && Double.isFinite(gradient[0] + derivatives[1])) {
            assertThat(gradient[0]).isCloseTo(slope.midpoint(), within(1e-7));
            assertThat(derivatives[0]).isCloseTo(slope.midpoint(), within(1e-7));
            assertThat(derivatives[1]).isCloseTo(bend.midpoint(), within(1e-7));
        }
    }

    @Property(seed = "5", tries = 3000)
    void claimsOfCurvatureHoldOnChords(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        Profile profile = random.profile();
        int[] all = IntStream.range(0, random.lower.length).toArray();
        boolean convex = profile.isAffineIn(all) || profile.isConvexIn(all, random.lower, random.upper);
        boolean concave = profile.isAffineIn(all) || profile.isConcaveIn(all, random.lower, random.upper);
        for (int sample = 0; sample < POINTS; sample++) {
            double[] from = random.point();
            double[] to = random.point();
            double[] middle =
                    IntStream.of(all).mapToDouble(k -> (from[k] + to[k]) / 2).toArray();
            double chord = (random.graph.value(random.x, from) + random.graph.value(random.x, to)) / 2;
            double bulge = (random.graph.value(random.x, middle) - chord) / (1 + Math.abs(chord));
            assertThat((convex && bulge > 1e-11) || (concave && bulge < -1e-11))
                    .as("bulge %s", bulge)
                    .isFalse();
        }
    }

    @Property(seed = "6", tries = 500)
    void theLayersOfANestingMakeUpTheFunction(@ForAll long seed) {
        RandomGraph random = new RandomGraph(seed);
        double[] y = random.point();
        random.profile().nesting().ifPresent(nesting -> {
            Interval inner = at(nesting.inner(), y);
            assertOverlap(inner.negated(), at(nesting.negatedInner(), y));
            assertOverlap(
                    nesting.outer().enclose(new double[] {inner.lower()}, new double[] {inner.upper()}),
                    at(random.profile(), y));
        });
    }

    @Test
    void everySmoothFunctionHasATightModelOnASmallBox() {
        for (Op op : List.of(Op.EXP, Op.LOG, Op.SQRT, Op.SIN, Op.COS, Op.TAN, Op.ATAN, Op.TANH)) {
            GraphBuilder builder = new GraphBuilder(new Shapes());
            Profile profile = profile(builder, builder.apply(op, builder.uncertain(0)));
            Profile.Expansion expansion =
                    profile.expand(new double[] {0.6}, new double[] {0.7}).orElseThrow();
            assertThat(expansion.remainder()).as(op.label()).isLessThan(1e-13);
        }
    }

    @Test
    void foldsLikeTermsBeforeEnclosing() {
        // x*y - y at x = 1 is 0 for every y; term by term it would be enclosed in [-1, 1].
        GraphBuilder builder = new GraphBuilder(new Shapes());
        Node y = builder.uncertain(0);
        Profile profile = profile(builder, builder.minus(builder.times(builder.variable(0), y), y));
        assertThat(profile.enclose(new double[] {0}, new double[] {1}).magnitude())
                .isZero();
    }

    @Test
    void knowsNothingOfABoxOnWhichItMayBeUndefined() {
        GraphBuilder builder = new GraphBuilder(new Shapes());
        Node y = builder.uncertain(0);
        double[] lower = {-1e-6};
        double[] upper = {1};
        for (Node inner : List.of(builder.apply(Op.SQRT, y), builder.apply(Op.LOG, y), builder.over(y, y))) {
            Profile profile = profile(builder, builder.apply(Op.TANH, inner));
            assertThat(profile.enclose(lower, upper)).isEqualTo(Interval.ALL);
            assertThat(profile.expand(lower, upper)).isEmpty();
        }
    }

    private static Profile profile(GraphBuilder builder, Node root) {
        return Profiles.of(builder.build(root, 1)).at(new double[] {1});
    }

    private static Interval at(Profile profile, double[] y) {
        return profile.enclose(y, y);
    }

    private static Interval slope(Profile profile, double[] from, double[] to) {
        return at(profile, to)
                .minus(at(profile, from))
                .dividedBy(Interval.of(to[0]).minus(Interval.of(from[0])));
    }

    private static void assertOverlap(Interval first, Interval second) {
        assertThat(first.lower() <= second.upper() && second.lower() <= first.upper())
                .as("%s meets %s", first, second)
                .isTrue();
    }

    private static BigDecimal polynomial(Profile.Expansion expansion, double[] y) {
        MathContext digits = MathContext.DECIMAL128;
        BigDecimal[] t = new BigDecimal[expansion.coordinates().length];
        Arrays.setAll(
                t,
                j -> new BigDecimal(y[expansion.coordinates()[j]])
                        .subtract(new BigDecimal(expansion.center()[j]))
                        .divide(new BigDecimal(expansion.radius()[j]), digits));
        BigDecimal sum = new BigDecimal(expansion.coefficients()[0]);
        for (int term = 1; term < expansion.coefficients().length; term++) {
            BigDecimal product = new BigDecimal(expansion.coefficients()[term]);
            for (int j = 0; j < t.length && product.signum() != 0; j++) {
                product = product.multiply(t[j].pow(expansion.exponents()[term][j], digits), digits);
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
