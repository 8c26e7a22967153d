package org.cutsurf.modeling.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.UncertaintySet.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The curved and the lifted sets, beside closed forms and beside a grid that plain Java code filters. */
class RegionsTest {
    private record Case(String name, UncertaintySet set, Predicate<double[]> member) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static double[] of(double... numbers) {
        return numbers;
    }

    private static double[] all(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(k -> (a[k] - b[k]) * (a[k] - b[k]))
                .sum());
    }

    private static double bound(Region region, double... direction) {
        Interval[] exact = Arrays.stream(direction).mapToObj(Interval::of).toArray(Interval[]::new);
        return region.bound(exact, new double[direction.length]);
    }

    private static Case written(String names, Predicate<double[]> member, String... constraints) {
        return new Case(String.join(", ", constraints), Sets.region(names, constraints), member);
    }

    /** All lie within [-2, 2] in each coordinate. The covariance's inverse is [[1, -1], [-1, 2]]. */
    static Stream<Case> cases() {
        UncertaintySet tilted = Sets.ellipsoid(of(0.25, 0), new double[][] {{2, 1}, {1, 1}}, 1);
        Predicate<double[]> inTilted = y -> Math.pow(y[0] - 0.25 - y[1], 2) + y[1] * y[1] <= 1;
        return Stream.of(
                new Case("ellipsoid", tilted, inTilted),
                new Case(
                        "ellipsoid and budget",
                        Sets.intersection(tilted, Sets.budget(2, 1.5)),
                        inTilted.and(y -> Math.abs(y[0]) + Math.abs(y[1]) <= 1.5
                                && Math.max(Math.abs(y[0]), Math.abs(y[1])) <= 1)),
                new Case(
                        "ball and box",
                        Sets.intersection(Sets.ball(all(3, 0), 1.5), Sets.box(all(3, -1), of(1, 1, 0))),
                        y -> dot(y, y) <= 2.25 && y[2] <= 0 && Arrays.stream(y).allMatch(c -> Math.abs(c) <= 1)),
                written("a, b", y -> y[0] * y[0] <= y[1] && y[1] <= 1.5, "a^2 <= b", "b <= 1.5"),
                written(
                        "a, b",
                        y -> y[0] * y[0] + y[0] * y[1] + 2 * y[1] * y[1] - y[0] <= 1,
                        "a^2 + a*b + 2*b^2 - a <= 1"),
                written(
                        "a, b",
                        y -> Math.pow(Math.max(y[0], 0), 2) + Math.abs(y[1] - y[0] / 2) <= 1 && y[0] >= -1,
                        "max(a, 0)^2 + abs(b - a/2) <= 1",
                        "a >= -1"),
                written(
                        "a, b, c",
                        y -> y[0] * y[0] + 2 * y[1] * y[1] <= 1 && Math.hypot(y[0], y[1]) <= y[2] && y[2] <= 1,
                        "a^2 + 2*b^2 <= 1",
                        "norm(a, b) <= c",
                        "c <= 1"),
                written(
                        "a, b, c",
                        y -> Math.sqrt(y[0] * y[0] + 3 * y[1] * y[1] + 0.1) + Math.max(y[2], y[2] * y[2] + y[0] / 2)
                                <= 1,
                        "sqrt(a^2 + 3*b^2 + 0.1) + max(c, c^2 + a/2) <= 1"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithAGrid(Case each) {
        Region region = (Region) each.set();
        int dimension = region.dimension();
        int side = dimension == 2 ? 100 : 32;
        Random random = new Random(dimension);
        List<double[]> members = new ArrayList<>();
        for (int index = 0; index < Math.pow(side, dimension); index++) {
            double[] y = new double[dimension];
            for (int k = 0, rest = index; k < dimension; k++, rest /= side) {
                y[k] = -2 + 4 * (rest % side + random.nextDouble()) / side;
            }
            if (each.member().test(y)) {
                members.add(y);
            }
            if (region.contains(y) != each.member().test(y)) {
                throw new AssertionError("membership differs at " + Arrays.toString(y));
            }
        }
        assertThat(members).hasSizeGreaterThan(100).allMatch(region.hull()::contains);
        assertThat(each.member()).accepts(region.center());
        for (int trial = 0; trial < 20; trial++) {
            double[] point = random.doubles(dimension, -3, 3).toArray();
            double[] top = region.maximize(point);
            double[] nearest = region.project(point);
            double bound = bound(region, point);
            assertThat(List.of(top, nearest, region.pullInside(point))).allMatch(region::contains);
            assertThat(bound).isBetween(dot(point, top) - 1e-15, dot(point, top) + 1e-9);
            assertThat(members).allMatch(y -> dot(point, y) <= bound);
            assertThat(members).allMatch(y -> distance(point, y) >= distance(point, nearest) - 1e-8);
            for (Region.HalfSpace wall : region.tangents(point)) {
                assertThat(members).allMatch(y -> dot(wall.normal(), y) <= wall.limit());
            }
            assertThat(region.contains(point)
                            || !region.hull().contains(point)
                            || region.tangents(point).stream()
                                    .anyMatch(wall -> dot(wall.normal(), point) > wall.limit()))
                    .isTrue();
        }
    }

    /** Ten coordinates reach the box, and the other 490 share what is left of the squared radius. */
    @Test
    void boundsABallCutByABoxInManyDimensions() {
        Region region = (Region) Sets.intersection(Sets.box(all(500, -1), all(500, 1)), Sets.ball(all(500, 0), 5));
        double[] direction = all(500, 1);
        Arrays.fill(direction, 0, 10, -100);
        double greatest = 1000 + Math.sqrt(490 * 15);
        assertThat(bound(region, direction)).isBetween(greatest, greatest * (1 + 1e-9));
        assertThat(dot(direction, region.maximize(direction))).isBetween(greatest * (1 - 1e-9), greatest);
        assertThat(region.center()).containsOnly(0);
        assertThat(bound(region, all(500, 0))).isZero();
    }

    /** The whole allowance goes to the steepest coordinate. */
    @Test
    void liftsAbsoluteValuesThatHaveTooManyFaces() {
        Region region = (Region) Sets.region("d[1..30]", "sum(abs(d[i] - i/10) for i in 1..30) <= 0.5");
        double[] direction = all(30, 1);
        direction[0] = -3;
        assertThat(bound(region, direction)).isCloseTo(46.1 + 1.5, within(1e-9));
        assertThat(region.center()[6]).isEqualTo(0.7);
    }

    /** An ellipse with the half-axes u and u/2 about (100 u, 0), cut through its centre. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-4, 1, 1e5, 1e12})
    void doesNotDependOnUnits(double unit) {
        Region region = (Region) Sets.region(
                "a, b",
                "(a - 100*U)^2 + 4*b^2 <= U^2".replace("U", "" + unit),
                "a + 2*b <= 100*U".replace("U", "" + unit));
        assertThat(bound(region, 1, 0) / unit).isCloseTo(100 + Math.sqrt(0.5), within(1e-8));
        assertThat(region.hull().lower()[1] / unit).isCloseTo(-0.5, within(1e-8));
    }

    /** The covariance is B B', so the worst case is the length of B' times the direction. */
    @Property(tries = 60, seed = "6")
    void anEllipsoidOfAnyRankHasItsClosedForm(@ForAll long seed) {
        Random random = new Random(seed);
        int dimension = 2 + random.nextInt(8);
        int rank = 2 + random.nextInt(dimension + 2);
        double[] units = random.doubles(dimension, -6, 6)
                .map(power -> Math.pow(10, power))
                .toArray();
        double[][] loadings = new double[dimension][];
        Arrays.setAll(loadings, i -> random.doubles(rank, -units[i], units[i]).toArray());
        double[][] covariance = Arrays.stream(loadings)
                .map(row -> Arrays.stream(loadings)
                        .mapToDouble(other -> dot(row, other))
                        .toArray())
                .toArray(double[][]::new);
        double[] direction =
                Arrays.stream(units).map(unit -> random.nextGaussian() / unit).toArray();
        double[] exposure = new double[rank];
        Arrays.setAll(
                exposure,
                j -> IntStream.range(0, dimension)
                        .mapToDouble(i -> direction[i] * loadings[i][j])
                        .sum());
        double greatest = dot(direction, units) + 2 * Math.sqrt(dot(exposure, exposure));
        Region ellipsoid = (Region) Sets.ellipsoid(units, covariance, 2);
        Region cut = (Region) Sets.intersection(
                ellipsoid,
                Sets.box(
                        Arrays.stream(units).map(unit -> -9 * unit).toArray(),
                        ellipsoid.hull().upper()));
        for (Region region : List.of(ellipsoid, cut)) {
            assertThat(region.flat()).isEqualTo(rank < dimension);
            assertThat(bound(region, direction)).isCloseTo(greatest, within(1e-8));
            assertThat(region.contains(region.maximize(direction))).isTrue();
            assertThat(dot(direction, region.maximize(direction))).isCloseTo(greatest, within(1e-8));
        }
    }

    /** The plane cuts the unit ball in a disc of squared radius 2/3 about (1, 1, 1)/3. */
    @Test
    void keepsEqualities() {
        Region disc = (Region) Sets.region("a, b, c", "norm(a, b, c) <= 1", "a + b + c == 1", "2*(a + b + c) <= 5");
        assertThat(bound(disc, 1, -1, 0)).isCloseTo(Math.sqrt(4.0 / 3), within(1e-10));
        assertThat(disc.contains(disc.pullInside(of(1, 2, 3)))).isTrue();
        assertThat(disc.contains(of(0.3, 0.3, 0.3))).isFalse();
        assertThat(disc.conicForm().orElseThrow().zero()).hasSize(1);
        assertThat(Sets.region("a, b", "norm(a - 73.28, b - 51.3) <= 1", "(a - 73.28) + (b - 51.3) == 0.1")
                        .flat())
                .isTrue();
    }

    @Test
    void givesPlainSetsTheirOwnKinds() {
        assertThat(Sets.region("a, b", "(a - 1)^2 + b^2 <= 4"))
                .usingRecursiveComparison()
                .isEqualTo(new UncertaintySet.Ball(of(1, 0), 2));
        assertThat(Sets.region("a, b", "max(abs(a), abs(b - 1)) <= 2"))
                .usingRecursiveComparison()
                .isEqualTo(new UncertaintySet.Box(of(-2, -1), of(2, 3)));
        assertThat(Sets.region("d[1..40]", "sum(abs(d[i] - 1) for i in 1..40) <= 0")
                        .hull()
                        .lower())
                .containsOnly(1);
        assertThat(((UncertaintySet.Polytope) Sets.region("a, b", "abs(a) + abs(b) <= 1")).rows().length)
                .isEqualTo(4);
        UncertaintySet listed = Sets.scenarios(new double[][] {{0}, {3}, {1}});
        assertThat(((UncertaintySet.Scenarios) Sets.intersection(listed, Sets.interval(1, 5))).points())
                .isDeepEqualTo(new double[][] {{3}, {1}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a^2 <= b                                     | unbounded: nothing limits",
                "a^2 <= 1                                     | coordinate 2",
                "(a - b)^2 + abs(a - b) <= 1                  | unbounded",
                "norm(a, b) <= 1 + a                          | unbounded",
                "a^2 + b^2 <= -1                              | empty",
                "a^2 + b^2 <= 1; a + b >= 1.415               | empty",
                "a^2 + b^2 <= 1; a + b == 1; a + b == 1.1     | empty",
                "norm(a, b) <= 5; 3*a + 4*b >= 25             | no room",
                "a^2 + b^2 >= 1                               | convex",
                "a*b <= 1                                     | convex",
                "abs(a) >= 1                                  | convex",
                "a^2 + b^2 == 1                               | must be linear",
                "exp(a) <= b                                  | linear and quadratic terms",
                "(a^2 - 1)^2 <= b                             | never negative",
            })
    void refusesWhatIsNoCompactConvexSet(String constraints, String cause) {
        assertThatThrownBy(() -> Sets.region("a, b", constraints.split(";", -1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsNoCovariance() {
        assertThatThrownBy(() -> Sets.ellipsoid(of(0, 0), new double[][] {{1, 0.5}, {0.4, 1}}, 1))
                .hasMessageContaining("not symmetric");
        for (double[][] indefinite :
                new double[][][] {{{1, 1.00000001}, {1.00000001, 1}}, {{0, 1e-9}, {1e-9, 1}}, {{-1, 0}, {0, 1}}}) {
            assertThatThrownBy(() -> Sets.ellipsoid(of(0, 0), indefinite, 1)).hasMessageContaining("semidefinite");
        }
    }
}
