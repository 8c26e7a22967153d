package org.cutsurf.llp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.llp.ode.OdeSolver;
import org.cutsurf.modeling.sets.Sets;

/** Dense samples of seeded functions, and the solvers' agreement, stand in for their unknown maxima. */
class RandomFunctionsTest {
    private static final int SAMPLES = 500;

    @Property(seed = "1", tries = 200)
    void noSampleExceedsAProvenBound(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = random.nextInt(1, 4);
        UncertaintySet set = set(random, dimension);
        boolean mixed = dimension == 1 && random.nextInt(3) == 0;
        Subject subject = mixed
                ? Subject.of(
                        formula(random, 1) + " + w[1]*sin(2*y[1]) + w[2]*y[1] - w[3]",
                        Map.of("y", set, "w", set(random, 3)))
                : Subject.of(formula(random, dimension), set);

        WorstCases found =
                subject.settle(mixed || random.nextBoolean() ? new AutoSolver() : new IntervalSolver(), 1e-6);

        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] y = subject.function().uncertainty().factors().stream()
                    .flatMapToDouble(factor -> Arrays.stream(member(random, factor)))
                    .toArray();
            assertThat(subject.value(y)).isLessThanOrEqualTo(found.upperBound() + 1e-11);
        }
    }

    @Property(seed = "2", tries = 200)
    void aProofRefutesAThresholdThatAPoorSearchWouldPass(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = random.nextInt(1, 4);
        Subject subject = Subject.of(formula(random, dimension), set(random, dimension));
        double highest =
                subject.prepare(new AutoSolver()).search(Subject.X).worst().value();
        double[] center = subject.function().uncertainty().center();
        WorstCases poor =
                new WorstCases(List.of(new WorstCases.Peak(center, subject.value(center))), Double.POSITIVE_INFINITY);

        WorstCases decided = subject.prepare(random.nextBoolean() ? new AutoSolver() : new IntervalSolver())
                .prove(Subject.X, poor, highest - 1e-7, () -> false);

        assertThat(subject.checked(decided).worst().value())
                .as(subject.function().text())
                .isGreaterThan(highest - 1e-7);
    }

    @Property(seed = "3", tries = 100)
    void odeAgreesWithInterval(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Subject subject = Subject.of(formula(random, 1) + " + sin(9*y[1])", Sets.interval(-1, random.nextDouble(0, 2)));

        WorstCases integrated = subject.checked(subject.prepare(new OdeSolver()).search(Subject.X));

        WorstCases proven = subject.settle(new IntervalSolver(), 1e-10);
        assertThat(integrated.worst().value())
                .as(subject.function().text())
                .isCloseTo(proven.worst().value(), within(1e-9));
        assertThat(integrated.upperBound()).isInfinite();
    }

    private static String formula(SplittableRandom random, int dimension) {
        List<String> shapes = List.of(
                "sin(3*U)",
                "cos(U*V)",
                "exp(-4*U^2)",
                "U^2",
                "U*V",
                "atan(2*U)",
                "tanh(U)",
                "sqrt(1 + U^2)",
                "1/(1 + U^2)",
                "log(2 + sin(U))",
                "U",
                dimension < 3 ? "abs(U)" : "U^3/9",
                dimension < 2 ? "max(U, V^2)" : "exp(U/2)");
        return IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(term -> "(" + random.nextDouble(-1, 1) + ")*x*"
                        + shapes.get(random.nextInt(shapes.size()))
                                .replace("U", affine(random, dimension))
                                .replace("V", affine(random, dimension)))
                .collect(Collectors.joining(" + "));
    }

    private static String affine(SplittableRandom random, int dimension) {
        return IntStream.rangeClosed(1, dimension)
                .mapToObj(k -> "(" + random.nextDouble(-1, 1) + ")*y[" + k + "]")
                .collect(Collectors.joining(" + ", "(", " + " + random.nextDouble() + ")"));
    }

    private static UncertaintySet set(SplittableRandom random, int dimension) {
        return switch (random.nextInt(5)) {
            case 0 ->
                Sets.box(
                        random.doubles(dimension, -1, 0).toArray(),
                        random.doubles(dimension, 0, 1).toArray());
            case 1 -> Sets.ball(random.doubles(dimension, -0.5, 0.5).toArray(), random.nextDouble(0.1, 1));
            case 2 -> Sets.budget(dimension, random.nextDouble(0.2, dimension));
            case 3 ->
                Sets.scenarios(
                        Stream.generate(() -> random.doubles(dimension, -1, 1).toArray())
                                .limit(40)
                                .toArray(double[][]::new));
            default -> {
                double[][] rows = new double[2 * dimension + 3][];
                Arrays.setAll(
                        rows,
                        row -> row < 2 * dimension
                                ? IntStream.range(0, dimension)
                                        .mapToDouble(k -> k == row / 2 ? 1 - 2 * (row % 2) : 0)
                                        .toArray()
                                : random.doubles(dimension, -2, 2).toArray());
                yield Sets.polytope(rows, random.doubles(rows.length, 0.3, 1).toArray());
            }
        };
    }

    /** Returns a member, on the rim about half of the time. */
    private static double[] member(SplittableRandom random, UncertaintySet set) {
        if (set instanceof UncertaintySet.Scenarios list) {
            return list.points()[random.nextInt(list.points().length)];
        }
        double[] direction = random.doubles(set.dimension(), -1, 1).toArray();
        double[] center = set.center();
        double[] point = new double[center.length];
        double inside = 0;
        for (double step = 4; step > 1e-6; step /= 2) {
            double length = inside + step;
            Arrays.setAll(point, k -> center[k] + length * direction[k]);
            inside = set.contains(point) ? length : inside;
        }
        double length = inside * Math.min(1, random.nextDouble(2));
        Arrays.setAll(point, k -> center[k] + length * direction[k]);
        return point;
    }
}
