package org.cutsurf.dpg.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.dpg.projection.Ridge.Curve.EXP;
import static org.cutsurf.dpg.projection.Ridge.Curve.LINE;
import static org.cutsurf.dpg.projection.Ridge.Curve.SQUARE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.junit.jupiter.api.Test;

/** Random sets of planes, quadratics, exponentials, kinks, norms and equalities, each built around a point inside. */
class RandomSetsTest {
    private static final int TARGETS = 5;

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void theTwoProjectionsAgree(@ForAll long seed) {
        Draw draw = new Draw(seed);
        ProjectionSolver.Projector newton = draw.set.prepare(new DualNewtonProjection());
        ProjectionSolver.Projector ojAlgo = draw.set.prepare(new OjAlgoProjection());
        for (int target = 0; target < TARGETS; target++) {
            double[] first = draw.target();
            double[] second = first.clone();
            assertThat(newton.project(first)).isTrue();
            assertThat(ojAlgo.project(second)).isTrue();
            assertThat(second).containsExactly(first, within(1e-7));
        }
    }

    /** z is the projection of p exactly if it lies in the set and (p - z)'(w - z) is at most 0 for every w there. */
    @Property(tries = 1000, seed = "4", shrinking = ShrinkingMode.OFF)
    void noOtherPointOfTheSetIsNearer(@ForAll long seed) {
        Draw draw = new Draw(seed);
        ProjectionSolver.Projector projector = draw.set.prepare(new DualNewtonProjection());
        double[] target = draw.target();
        double[] nearest = target.clone();
        assertThat(projector.project(nearest)).isTrue();
        for (double scale = 10; scale > 1e-4; scale /= 3) {
            double[] other = draw.vector(target.length, scale);
            Arrays.setAll(other, k -> other[k] + nearest[k]);
            assertThat(projector.project(other)).isTrue();
            assertThat(Math.max(draw.set.violation(nearest), draw.set.violation(other)))
                    .isLessThan(1e-9);
            double product = IntStream.range(0, target.length)
                    .mapToDouble(k -> (target[k] - nearest[k]) * (other[k] - nearest[k]))
                    .sum();
            assertThat(product).isLessThan(1e-8);
        }
    }

    @Test
    void dualNewtonAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        int calls = 0;
        for (int seed = 0; seed < 20; seed++) {
            Draw draw = new Draw(seed);
            ProjectionSolver.Projector projector = draw.set.prepare(new DualNewtonProjection());
            double[][] targets = Stream.generate(draw::target).limit(200).toArray(double[][]::new);
            projector.project(draw.target());
            allocated -= threads.getCurrentThreadAllocatedBytes();
            for (double[] target : targets) {
                projector.project(target);
                calls++;
            }
            allocated += threads.getCurrentThreadAllocatedBytes();
        }
        // The smallest object takes 16 bytes. What is left over is the loading of classes.
        assertThat(allocated).isLessThan(4L * calls);
    }

    private static final class Draw {
        final SetBuilder set;
        private final Random random;
        private final int variables;

        Draw(long seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            variables = 1 + random.nextInt(6);
            set = new SetBuilder(variables, -2, 2);
            double[] inside = random.doubles(variables, -1, 1).toArray();
            if (random.nextInt(5) > 0) {
                set.cost(form(2));
            }
            for (int count = random.nextInt(6); count > 0; count--) {
                ConvexForm form = form(2);
                double shift = -form.value(inside) - 0.05 - random.nextDouble();
                set.atMostZero(
                        form instanceof Ridge line && line.isAffine()
                                ? LINE.of(line.constant() + shift, line.slope())
                                : Ridge.sum(form, LINE.of(shift)));
            }
            if (random.nextInt(4) == 0) {
                Ridge line = LINE.of(0, vector(variables, 1));
                set.equality(line.value(inside), line.slope());
            }
        }

        double[] target() {
            return vector(variables + 1, 3);
        }

        double[] vector(int length, double scale) {
            return DoubleStream.generate(() -> scale * random.nextGaussian())
                    .limit(length)
                    .toArray();
        }

        private ConvexForm form(int depth) {
            return switch (random.nextInt(depth == 0 ? 5 : 8)) {
                case 0 -> ridge(LINE);
                case 1 -> ridge(SQUARE);
                case 2 -> ridge(EXP);
                case 3 -> Ridge.abs(random.nextGaussian(), vector(variables, 1));
                case 4 -> new ConvexForm.Norm(List.of(ridge(LINE), ridge(LINE)));
                case 5 -> new ConvexForm.Max(List.of(form(depth - 1), form(depth - 1)));
                default -> Ridge.sum(form(depth - 1), form(depth - 1));
            };
        }

        private Ridge ridge(Ridge.Curve curve) {
            return curve.of(random.nextGaussian(), vector(variables, 1));
        }
    }
}
