package org.cutsurf.api.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalFunctionsTest {
    private record Function(UnaryOperator<Interval> enclosure, DoubleUnaryOperator value) {}

    // StrictMath is a second implementation of each function.
    private static final List<Function> FUNCTIONS = List.of(
            new Function(Interval::exp, StrictMath::exp),
            new Function(Interval::log, StrictMath::log),
            new Function(Interval::sqrt, StrictMath::sqrt),
            new Function(Interval::sin, StrictMath::sin),
            new Function(Interval::cos, StrictMath::cos),
            new Function(Interval::tan, StrictMath::tan),
            new Function(Interval::atan, StrictMath::atan),
            new Function(Interval::tanh, StrictMath::tanh),
            new Function(Interval::abs, StrictMath::abs),
            new Function(u -> u.pow(-3), u -> StrictMath.pow(u, -3)),
            new Function(u -> u.pow(-2), u -> StrictMath.pow(u, -2)),
            new Function(u -> u.pow(1.7), u -> StrictMath.pow(u, 1.7)),
            new Function(u -> u.pow(-0.5), u -> StrictMath.pow(u, -0.5)),
            new Function(u -> u.pow(101), u -> StrictMath.pow(u, 101)),
            new Function(u -> u.abs().pow(new Interval(-1, 2.5)), u -> StrictMath.pow(Math.abs(u), 0.3)));

    @Property(seed = "1", tries = 300)
    void enclosuresHoldSampledValues(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double lower = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-3, 5));
        Interval range = new Interval(lower, lower + Math.pow(10, random.nextDouble(-12, 1.5)));
        for (Function function : FUNCTIONS) {
            Interval enclosure = function.enclosure().apply(range);
            for (int k = 0; k <= 50; k++) {
                double u = Math.min(range.upper(), lower + (range.upper() - lower) * k / 50);
                double value = function.value().applyAsDouble(u);
                assertThat(Double.isNaN(value) || enclosure.contains(value))
                        .as("%s in %s", value, enclosure)
                        .isTrue();
            }
        }
    }

    @Property(seed = "3", tries = 2000)
    void sumsAndProductsRoundToTheNextDoubleUp(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double a = operand(random);
        double b = operand(random);
        assertIsLeastDoubleFrom(new BigDecimal(a).add(new BigDecimal(b)), Interval.sumUp(a, b));
        assertIsLeastDoubleFrom(new BigDecimal(a).multiply(new BigDecimal(b)), Interval.productUp(a, b));
    }

    /** Small whole numbers give exact results, and their neighbours give results on either side of a power of two. */
    private static double operand(SplittableRandom random) {
        double whole = random.nextInt(1, 5) * (random.nextBoolean() ? 1.0 : -1.0);
        return switch (random.nextInt(4)) {
            case 0 -> whole;
            case 1 -> Math.nextDown(whole);
            case 2 -> Math.scalb(whole, random.nextInt(-60, -50));
            default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-200, 200));
        };
    }

    private static void assertIsLeastDoubleFrom(BigDecimal exact, double rounded) {
        assertThat(exact)
                .isLessThanOrEqualTo(new BigDecimal(rounded))
                .isGreaterThan(new BigDecimal(Math.nextDown(rounded)));
    }

    @Test
    void overflowAndUnderflowRoundUpToo() {
        assertThat(Interval.sumUp(Double.MAX_VALUE, 1)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Interval.sumUp(-Double.MAX_VALUE, -Double.MAX_VALUE)).isEqualTo(-Double.MAX_VALUE);
        assertThat(Interval.productUp(Double.MAX_VALUE, 2)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Interval.productUp(Double.MAX_VALUE, -2)).isEqualTo(-Double.MAX_VALUE);
        assertThat(Interval.productUp(1e-200, 1e-200)).isEqualTo(Double.MIN_VALUE);
    }

    @Property(seed = "2", tries = 200)
    void wholePowersAndRootsHoldTheExactValue(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double base = random.nextDouble(-9, 9);
        int exponent = random.nextInt(1, 12);
        Interval power = Interval.of(base).pow(exponent);
        assertThat(new BigDecimal(base).pow(exponent))
                .isBetween(new BigDecimal(power.lower()), new BigDecimal(power.upper()));
        Interval root = Interval.of(base).abs().sqrt();
        assertThat(new BigDecimal(base).abs())
                .isBetween(new BigDecimal(root.lower()).pow(2), new BigDecimal(root.upper()).pow(2));
    }

    @Test
    void exactResultsStayExact() {
        Interval zero = Interval.ZERO;
        Interval one = Interval.of(1);
        assertThat(List.of(zero.sin(), zero.tan(), zero.atan(), zero.tanh(), zero.sqrt(), zero.pow(1.5), one.log()))
                .allMatch(result -> result.magnitude() == 0);
        assertThat(List.of(zero.cos(), zero.exp(), one.pow(0.3), one.pow(-1))).containsOnly(one);
        assertThat(Interval.of(2.25).sqrt()).isEqualTo(Interval.of(1.5));
    }

    @Test
    void seesCrestsAndPolesBetweenTheEnds() {
        assertThat(new Interval(1, 2).sin().upper()).isEqualTo(1);
        assertThat(new Interval(3, 4).cos().lower()).isEqualTo(-1);
        assertThat(new Interval(1.5, 1.6).tan()).isEqualTo(Interval.ALL);
        assertThat(Interval.ALL.sin()).isEqualTo(new Interval(-1, 1));
    }

    @Test
    void dividesByARangeThatOnlyTouchesZero() {
        Interval one = Interval.of(1);
        assertThat(one.dividedBy(new Interval(0, 2))).isEqualTo(new Interval(0.5, Double.POSITIVE_INFINITY));
        assertThat(one.dividedBy(new Interval(-2, 0))).isEqualTo(new Interval(Double.NEGATIVE_INFINITY, -0.5));
        assertThat(one.dividedBy(new Interval(-2, 1))).isEqualTo(Interval.ALL);
    }
}
