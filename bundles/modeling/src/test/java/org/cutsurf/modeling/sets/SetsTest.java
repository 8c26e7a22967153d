package org.cutsurf.modeling.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.UncertaintySet.Polytope;
import org.junit.jupiter.api.Test;

class SetsTest {
    @Test
    void findsAQuadrilateralsHullAndAnInnerCentre() {
        // Its corners are (1, 1), (3, 1), (3, 2) and (1, 4).
        Polytope polytope =
                Sets.polytope(new double[][] {{-1, 0}, {1, 0}, {0, -1}, {1, 1}}, new double[] {-1, 3, -1, 5});
        assertThat(polytope.hull().lower()).containsExactly(1, 1);
        assertThat(polytope.hull().upper()).containsExactly(3, 4);
        assertThat(polytope.flat()).isFalse();
        assertThat(polytope.center()[0]).isStrictlyBetween(1.0, 3.0);
        assertThat(polytope.center()[1]).isStrictlyBetween(1.0, 5 - polytope.center()[0]);
    }

    @Test
    void aSimplexIsFlatAndCentredOnItsMiddle() {
        Polytope simplex = Sets.polytope(
                new double[][] {{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {1, 1, 1}, {-1, -1, -1}},
                new double[] {0, 0, 0, 1, -1});
        assertThat(simplex.flat()).isTrue();
        assertThat(simplex.center()).containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-15));
    }

    @Test
    void equalitiesThatAgreeOnlyUpToRoundingLeaveOnePoint() {
        // In doubles, 0.1 + 0.2 is not 0.3.
        Polytope point = Sets.polytope(
                new double[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}},
                new double[] {0.1, -0.1, 0.2, -0.2, 0.3, -0.3});
        assertThat(point.contains(new double[] {0.1, 0.2})).isTrue();
    }

    @Property(seed = "1", tries = 150)
    void theHullOfASkewedBoxIsItsClosedForm(@ForAll long seed) {
        // With |y[k] - shear[k] * y[k - 1]| <= scale, coordinate k reaches scale + |shear[k]| times the one before.
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = random.nextInt(1, 9);
        double scale = Math.pow(10, random.nextInt(-6, 7));
        double[][] rows = new double[2 * dimension][dimension];
        double[] limits = new double[rows.length];
        double[] reach = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            double shear = random.nextDouble(-2, 2);
            reach[k] = scale + (k > 0 ? Math.abs(shear) * reach[k - 1] : 0);
            for (int side = 0; side < 2; side++) {
                double factor = Math.scalb(side == 0 ? 1.0 : -1.0, random.nextInt(-20, 20));
                rows[2 * k + side][Math.max(0, k - 1)] = -shear * factor;
                rows[2 * k + side][k] = factor;
                limits[2 * k + side] = scale * Math.abs(factor);
            }
        }
        Polytope polytope = Sets.polytope(rows, limits);
        assertThat(polytope.flat()).isFalse();
        for (int k = 0; k < dimension; k++) {
            assertThat(polytope.hull().upper()[k] / reach[k]).isBetween(1 - 1e-15, 1 + 1e-12);
            assertThat(polytope.hull().lower()[k] / reach[k]).isBetween(-1 - 1e-12, -1 + 1e-15);
        }
    }

    @Test
    void refusesEmptySets() {
        List<Runnable> builders = List.of(
                () -> Sets.interval(2, 1),
                () -> Sets.ball(new double[2], -1),
                () -> Sets.budget(3, -0.5),
                () -> Sets.scenarios(new double[0][]),
                () -> Sets.polytope(new double[][] {{0}, {1}, {-1}}, new double[] {-1, 1, 1}),
                () -> Sets.polytope(new double[][] {{-1, 0}, {0, -1}, {1, 1}}, new double[] {-1, -1, 1.999999}));
        builders.forEach(builder -> assertThatThrownBy(builder::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("empty"));
    }

    @Test
    void refusesUnboundedSets() {
        List<Runnable> builders = List.of(
                () -> Sets.interval(0, Double.POSITIVE_INFINITY),
                () -> Sets.ball(new double[2], Double.POSITIVE_INFINITY),
                () -> Sets.polytope(new double[][] {{-1, 0}, {0, -1}, {1, -1}}, new double[] {0, 0, 1}),
                () -> Sets.polytope(new double[][] {{0.3, 0.7}, {-0.3, -0.7}}, new double[] {1, 1}));
        builders.forEach(builder -> assertThatThrownBy(builder::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("unbounded"));
    }

    @Test
    void refusesRaggedOrUndefinedNumbers() {
        assertThatThrownBy(() -> Sets.scenarios(new double[][] {{1, 2}, {3}}))
                .hasMessage("scenario 2 needs 2 numbers, but has 1");
        assertThatThrownBy(() -> Sets.ball(new double[] {Double.NaN}, 1)).hasMessageContaining("finite");
    }
}
