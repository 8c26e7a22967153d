package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;

/**
 * The example of Fu and Wu. Six agents each keep a shared point in a unit disc of their own, which is written as
 * {@code (x1 - v)^2 + 2*y*x2 - y^2 - 1 <= 0} for all y in [-1, 1]. Their costs add up to 38 + 6 |x - (0, 1)|^2.
 */
final class SixAgents {
    /** The top of the lens between the two outermost discs. */
    private static final double TOP = Math.sqrt(7) / 4;

    static final double OPTIMUM = 46.625 - 3 * Math.sqrt(7);

    /** How far from the optimum a point can lie whose cost is within the default gap. */
    static final double CERTIFIED_ACCURACY = 1e-4;

    private static final double[] CENTRES = {-0.75, -0.5, -0.25, 0.25, 0.5, 0.75};
    private static final double[][] TARGETS = {{0, 6}, {0, 0}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}};

    private SixAgents() {}

    static List<String> names() {
        return IntStream.rangeClosed(1, CENTRES.length).mapToObj(k -> "a" + k).toList();
    }

    static Problem problem() {
        return problem(NetworkPlan.DEFAULT);
    }

    static Problem problem(NetworkPlan network) {
        List<Agent> agents = new ArrayList<>();
        for (int k = 0; k < CENTRES.length; k++) {
            RobustFunction cost = Plane.cost("(x1 - (%s))^2 + (x2 - (%s))^2".formatted(TARGETS[k][0], TARGETS[k][1]));
            RobustFunction disc = Plane.constraint(
                    "(x1 - (%s))^2 + 2*y*x2 - y^2 - 1 <= 0".formatted(CENTRES[k]), Uncertainty.interval("y", -1, 1));
            agents.add(new Agent(names().get(k), Optional.of(cost), List.of(disc), List.of()));
        }
        return new Problem("six-agents", Sense.MINIMIZE, Plane.VARIABLES, List.of(), List.of(), agents, network);
    }

    /**
     * Returns the optimum when each disc is cut at y = 1 alone, where the outer cuts read x2 <= (1.4375 - margin)/2.
     */
    static double[] restrictedOptimum(double margin) {
        return new double[] {0, (1.4375 - margin) / 2};
    }

    static void assertSolved(Result result, double accuracy) {
        assertThat(result.status())
                .as("status (%s)", result.message())
                .isIn(Status.OPTIMAL, Status.LOCALLY_FEASIBLE, Status.UNPROVEN);
        assertThat(result.solution().values().stream().mapToDouble(x -> x).toArray())
                .as("the solution (%s)", result.message())
                .containsExactly(new double[] {0, TOP}, within(accuracy));
    }
}
