package org.cutsurf.cuttingplane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.cuttingplane.Plane.NO_OWNER;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Linear programmes in the box [1, 5] x [-5, 5], small enough to solve by eye. */
class ProgrammeTest {
    @Test
    void withoutPlanesTakesThePointNearestTheOrigin() {
        assertThat(solve().orElseThrow().x()).containsExactly(1, 0);
    }

    /** The cost is |a - 3| + 2b with b >= a - 5: lowering a gains 2 and costs at most 1, so a goes to its bound. */
    @Test
    void minimisesTheSumOfEachAgentsGreatestPlane() {
        Vertex vertex = solve(plane(0, 1, 0, -3), plane(0, -1, 0, 3), plane(7, 0, 2, 0), plane(NO_OWNER, 1, -1, -5))
                .orElseThrow();

        assertThat(vertex.x()).containsExactly(new double[] {1, -4}, within(1e-9));
        assertThat(vertex.costs().get(0)).isCloseTo(2, within(1e-9));
        assertThat(vertex.totalCost()).isCloseTo(-6, within(1e-9));
    }

    /** Every point of a + b = 4 has the same cost. */
    @Test
    void breaksTiesByTheLeastNorm() {
        Vertex vertex = solve(plane(0, 1, 1, 0), plane(NO_OWNER, -1, -1, 4)).orElseThrow();

        assertThat(vertex.x()).containsExactly(new double[] {2, 2}, within(1e-7));
    }

    @Test
    void heedsAPlaneWithTinyCoefficients() {
        Vertex vertex =
                solve(plane(0, 0, 1, 0), plane(NO_OWNER, 0, -1e-12, 3e-12)).orElseThrow();

        assertThat(vertex.x()[1]).isCloseTo(3, within(1e-9));
    }

    @Test
    void findsNoPointBetweenContradictoryPlanesOrBeyondTheBox() {
        assertThat(solve(plane(NO_OWNER, 0, 1, 1), plane(NO_OWNER, 0, -1, 1))).isEmpty();
        assertThat(solve(plane(NO_OWNER, 1, 0, 0))).isEmpty();
    }

    @Test
    void theFirstPlaneOfACostIsAlwaysViolated() {
        Vertex vertex = solve(plane(0, 1, 0, 0)).orElseThrow();

        assertThat(vertex.excess(plane(1, 0, 0, -1e9))).isInfinite().isPositive();
        assertThat(vertex.excess(plane(0, 0, 0, 3))).isCloseTo(2, within(1e-9));
    }

    private static Plane plane(int owner, double a, double b, double constant) {
        return new Plane(owner, new double[] {a, b}, constant);
    }

    private static Optional<Vertex> solve(Plane... planes) {
        return new Programme(List.of(planes), new double[] {1, -5}, new double[] {5, 5}).solve();
    }
}
