package org.cutsurf.api.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadraticTest {
    private static final int SIZE = 6;

    /** The constant cancels the rounded value, so only the rounding errors are left to enclose. */
    @Property(tries = 300, seed = "1")
    void enclosesWhatDecimalArithmeticGives(@ForAll long seed) {
        Random random = new Random(seed);
        int[] support = IntStream.range(0, SIZE).toArray();
        int[] rows = random.ints(SIZE, SIZE / 2, SIZE).toArray();
        int[] columns = random.ints(SIZE, 0, SIZE / 2 + 1).toArray();
        double[] x = numbers(random);
        double[] coefficients = numbers(random);
        double[] weights = numbers(random);
        double constant = -new Quadratic(support, coefficients, 0, rows, columns, weights).value(x);
        Quadratic function = new Quadratic(support, coefficients, constant, rows, columns, weights);
        BigDecimal exact = new BigDecimal(constant);
        for (int k = 0; k < SIZE; k++) {
            exact = exact.add(new BigDecimal(coefficients[k]).multiply(new BigDecimal(x[k])))
                    .add(new BigDecimal(weights[k])
                            .multiply(new BigDecimal(x[rows[k]]))
                            .multiply(new BigDecimal(x[columns[k]])));
        }

        Interval enclosure = function.enclose(x);

        assertThat(exact).isBetween(new BigDecimal(enclosure.lower()), new BigDecimal(enclosure.upper()));
        assertThat(enclosure.upper() - enclosure.lower()).isLessThan(1e-28 * function.termSize(x, new double[0]));
    }

    private static double[] numbers(Random random) {
        return random.doubles(SIZE, -1, 1)
                .map(value -> value * Math.pow(10, random.nextInt(13) - 6))
                .toArray();
    }

    @Test
    void aProductThatUnderflowsIsStillEnclosed() {
        Interval enclosure =
                Quadratic.affine(new int[] {0}, new double[] {1e-200}, 0).enclose(new double[] {1e-200});

        assertThat(enclosure.upper()).isPositive();
    }

    @Test
    void hasASlopeAlongARayOnlyWhereItIsFlat() {
        // (x - z)^2 - x falls by 1 along (1, 1), and turns up along anything else.
        Quadratic valley = new Quadratic(
                new int[] {0, 1}, new double[] {-1, 0}, 0, new int[] {0, 1, 1}, new int[] {0, 0, 1}, new double[] {
                    1, -2, 1
                });
        double[] start = {3, 5};

        assertThat(valley.steepestSlope(start, new double[] {1, 1})
                        .orElseThrow()
                        .value(new double[0]))
                .isEqualTo(-1);
        assertThat(valley.steepestSlope(start, new double[] {1, 1 + 1e-8})).isEmpty();
    }

    @Test
    void aBoundOfTenToTheTwentiethIsNone() {
        assertThat(new Variable("x", -1e20, 1e20))
                .isEqualTo(new Variable("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        assertThat(new Variable("x", 6e23, 9.9e23).lower()).isEqualTo(6e23);
        assertThat(new Variable("x", 0, 9.9e19).upper()).isEqualTo(9.9e19);
    }
}
