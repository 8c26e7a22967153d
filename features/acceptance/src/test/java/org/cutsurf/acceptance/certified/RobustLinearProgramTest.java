package org.cutsurf.acceptance.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Random programmes with rows (a + P z) x <= b, against ojAlgo's simplex method on the corners of each set. */
class RobustLinearProgramTest {
    private static final int DIMENSION = 3;

    enum Shape {
        BOX,
        BALL,
        BUDGET,
        POLYTOPE,
        FLAT_POLYTOPE,
        SCENARIOS
    }

    private record Row(double[] nominal, double[][] deviations, double limit) {
        double[] at(double[] z) {
            return IntStream.range(0, nominal.length)
                    .mapToDouble(j -> nominal[j] + dot(deviations[j], z))
                    .toArray();
        }

        /** The point of the unit ball that is worst for x, by Cauchy and Schwarz. */
        double[] worstInBall(double[] x) {
            double[] z = new double[DIMENSION];
            Arrays.setAll(
                    z,
                    k -> IntStream.range(0, x.length)
                            .mapToDouble(j -> deviations[j][k] * x[j])
                            .sum());
            double length = Math.sqrt(dot(z, z));
            return Arrays.stream(z)
                    .map(entry -> length > 0 ? entry / length : 0)
                    .toArray();
        }

        String text() {
            return IntStream.range(0, nominal.length)
                            .mapToObj(j -> "(%s + %s*z[1] + %s*z[2] + %s*z[3])*x[%d]"
                                    .formatted(nominal[j], deviations[j][0], deviations[j][1], deviations[j][2], j + 1))
                            .collect(Collectors.joining(" + "))
                    + " <= " + limit;
        }
    }

    @Property(tries = 120, seed = "20", shrinking = ShrinkingMode.OFF)
    void agreesWithTheCorners(@ForAll long seed, @ForAll Shape shape) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(5);
        double[] profit = random.doubles(n, -1, 1).toArray();
        List<Row> rows = Stream.generate(() -> new Row(
                        random.doubles(n, -1, 1).toArray(),
                        Stream.generate(() ->
                                        random.doubles(DIMENSION, -0.4, 0.4).toArray())
                                .limit(n)
                                .toArray(double[][]::new),
                        random.nextDouble(0.5, 3)))
                .limit(1 + random.nextInt(5))
                .toList();
        StringBuilder yaml = new StringBuilder("parameters:\n  profit: " + Arrays.toString(profit)
                + "\nvariables:\n  x[1.." + n + "]: [-5, 5]\nagents:\n");
        yaml.append("  - maximize: sum(profit[j]*x[j] for j in 1.." + n + ")\n");
        rows.forEach(row -> yaml.append("  - uncertain:\n      z[1..3]: " + declaration(shape)
                + "\n    constraints:\n      - " + row.text() + "\n"));

        Problem problem = Problems.parse(yaml.toString());
        Result result = Problems.SOLVER.solve(problem);

        double expected = byOjAlgo(profit, rows, shape);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(expected, within(5e-6 * Math.max(1, expected)));
        assertThat(Problems.faults(problem, result)).isEmpty();
    }

    private static String declaration(Shape shape) {
        return switch (shape) {
            case BOX -> "[-1, 1]";
            case BALL -> "{ball: {center: [0, 0, 0], radius: 1}}";
            case BUDGET -> "{budget: 1.5}";
            case POLYTOPE -> "{polytope: ['z[1] >= 0', 'z[2] >= 0', 'z[3] >= 0', 'z[1] + z[2] + z[3] <= 1']}";
            case FLAT_POLYTOPE -> "{polytope: ['z[1] >= 0', 'z[2] >= 0', 'z[3] >= 0', 'z[1] + z[2] + z[3] == 1']}";
            case SCENARIOS -> "{scenarios: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}";
        };
    }

    /** Every set's corners lie on the grid of halves; a ball gets those inside it, and more as they are needed. */
    private static boolean holds(Shape shape, double[] z) {
        double sum = Arrays.stream(z).sum();
        boolean positive = Arrays.stream(z).allMatch(entry -> entry >= 0);
        return switch (shape) {
            case BOX -> Arrays.stream(z).allMatch(entry -> Math.abs(entry) == 1);
            case BALL -> dot(z, z) == 1;
            case BUDGET -> Arrays.stream(z).map(Math::abs).sum() == 1.5;
            case POLYTOPE -> positive && sum <= 1;
            case FLAT_POLYTOPE, SCENARIOS -> positive && sum == 1;
        };
    }

    private static double byOjAlgo(double[] profit, List<Row> rows, Shape shape) {
        List<Row> cuts = new ArrayList<>();
        for (int code = 0; code < 125; code++) {
            double[] z = {code % 5 * 0.5 - 1, Math.floorDiv(code, 5) % 5 * 0.5 - 1, Math.floorDiv(code, 25) * 0.5 - 1};
            if (holds(shape, z)) {
                rows.forEach(row -> cuts.add(new Row(row.at(z), row.deviations(), row.limit())));
            }
        }
        while (true) {
            double[] x = maximize(profit, cuts);
            List<Row> violated = rows.stream()
                    .filter(unused -> shape == Shape.BALL)
                    .map(row -> new Row(row.at(row.worstInBall(x)), row.deviations(), row.limit()))
                    .filter(cut -> dot(cut.nominal(), x) > cut.limit() + 5e-7)
                    .toList();
            if (violated.isEmpty() || cuts.size() > 500) {
                return dot(profit, x);
            }
            cuts.addAll(violated);
        }
    }

    private static double[] maximize(double[] profit, List<Row> cuts) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Arrays.stream(profit)
                .forEach(weight -> model.addVariable().lower(-5).upper(5).weight(weight));
        for (Row cut : cuts) {
            Expression row = model.addExpression().upper(cut.limit());
            IntStream.range(0, profit.length).forEach(j -> row.set(j, cut.nominal()[j]));
        }
        Optimisation.Result result = model.maximise();
        assertThat(result.getState().isOptimal()).isTrue();
        return result.toRawCopy1D();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}
