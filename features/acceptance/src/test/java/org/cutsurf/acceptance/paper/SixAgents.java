package org.cutsurf.acceptance.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;

/** The example of Fu and Wu, with its closed forms. */
final class SixAgents {
    static final Settings PAPER = Settings.DEFAULT.withMethod("paper");

    /** The paper's outer loop with exact inner solves. */
    static final Settings EXACT = PAPER.use("inner", "newton");

    /** The optimum is at x1 = 0, where the outer two constraints read 0.75^2 + x2^2 - 1 = 0. */
    static final double BEST_X2 = Math.sqrt(7) / 4;

    static final double BEST_COST = cost(BEST_X2);

    private static final double[] CENTRES = {-0.75, -0.5, -0.25, 0.25, 0.5, 0.75};

    private SixAgents() {}

    static Problem problem() {
        return Problems.named("six-agents");
    }

    /** Returns the example on a random schedule with the window 4. */
    static Problem onRandomLinks() {
        Map<String, Double> parameters = Map.of("probability", 0.2, "window", 4.0, "seed", 1.0);
        return Problems.on(new NetworkPlan("random", List.of(), parameters, ""), problem());
    }

    static Result solve(Settings settings) {
        return Problems.SOLVER.solve(problem(), settings);
    }

    /** Returns the sum of the six costs at (0, x2). */
    static double cost(double x2) {
        return 6 * (x2 - 1) * (x2 - 1) + 38;
    }

    /** Returns an agent's constraint at its own answer. The worst y is x2, where 2*y*x2 - y^2 is x2^2. */
    static double worstValue(Result result, int agent) {
        double[] x = point(result, agent);
        return Math.pow(x[0] - CENTRES[agent], 2) + x[1] * x[1] - 1;
    }

    /** Returns the greatest distance of any agent's answer from (0, x2). */
    static double distance(Result result, double x2) {
        return IntStream.range(0, CENTRES.length)
                .mapToObj(agent -> point(result, agent))
                .mapToDouble(x -> Math.hypot(x[0], x[1] - x2))
                .max()
                .orElseThrow();
    }

    /** Returns the agents' cases in each iteration, as digits. */
    static List<String> cases(Result result) {
        return result.history().stream()
                .map(iteration -> iteration.moves().stream()
                        .map(move -> String.valueOf(move.taken().name().length()))
                        .collect(Collectors.joining()))
                .toList();
    }

    private static double[] point(Result result, int agent) {
        Map<String, Double> own = result.agents().get(agent).solution();
        Map<String, Double> x = own.isEmpty() ? result.solution() : own;
        return new double[] {x.get("x1"), x.get("x2")};
    }
}
