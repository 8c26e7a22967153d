package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;

/**
 * A sparse linear or quadratic programme built backwards from its optimality conditions, so its optimum is known. All
 * numbers are small whole ones, which makes those conditions exact and the programme degenerate: many rows and bounds
 * are active without a multiplier, and some equalities are repeated.
 */
final class PlantedProgramme {
    final List<Variable> shared = new ArrayList<>();
    final List<Agent> agents = new ArrayList<>();
    double optimum;

    private final Random random;
    private final boolean quadratic;
    private final double[] sharedPoint;

    PlantedProgramme(long seed, int agentCount, int sharedCount, int ownCount, boolean quadratic) {
        random = new Random(seed);
        this.quadratic = quadratic;
        sharedPoint = new double[sharedCount];
        for (int j = 0; j < sharedCount; j++) {
            sharedPoint[j] = whole(3);
            shared.add(new Variable("s" + j, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        for (int agent = 0; agent < agentCount; agent++) {
            addAgent("a" + agent, ownCount);
        }
    }

    Problem problem() {
        return problem(shared, agents);
    }

    static Problem problem(List<Variable> shared, List<Agent> agents) {
        return new Problem("planted", Sense.MINIMIZE, shared, List.of(), List.of(), agents, NetworkPlan.DEFAULT);
    }

    static RobustFunction certain(Quadratic function) {
        return new RobustFunction("row", function, Uncertainty.NONE, Convexity.PROVEN);
    }

    private void addAgent(String name, int ownCount) {
        int first = sharedPoint.length;
        double[] x = Arrays.copyOf(sharedPoint, first + ownCount);
        double[] cost = new double[x.length];
        List<Variable> own = new ArrayList<>();
        for (int j = first; j < x.length; j++) {
            x[j] = random.nextBoolean() ? 0 : whole(3);
            boolean isFree = random.nextInt(4) == 0;
            double room = random.nextInt(2);
            cost[j] += isFree || room > 0 ? 0 : random.nextInt(3);
            own.add(new Variable("p" + j, isFree ? Double.NEGATIVE_INFINITY : x[j] - room, Double.POSITIVE_INFINITY));
        }
        List<RobustFunction> rows = new ArrayList<>();
        List<Equality> equalities = new ArrayList<>();
        for (int count = 0; count < ownCount + 2; count++) {
            addRow(x, cost, rows, equalities);
        }
        int[] all = IntStream.range(0, x.length).toArray();
        int[] curved = IntStream.range(first, x.length)
                .filter(j -> quadratic && random.nextBoolean())
                .toArray();
        double[] weights = new double[curved.length];
        Arrays.fill(weights, 1);
        for (int j : curved) {
            cost[j] -= 2 * x[j];
        }
        int[] used = Arrays.stream(all).filter(j -> j >= first || cost[j] != 0).toArray();
        int[] places =
                Arrays.stream(curved).map(j -> Arrays.binarySearch(used, j)).toArray();
        Quadratic objective = new Quadratic(
                used, Arrays.stream(used).mapToDouble(j -> cost[j]).toArray(), 0.5, places, places, weights);
        optimum += objective.value(x);
        agents.add(new Agent(
                name, Optional.of(certain(objective)), rows, equalities, own, List.of(), List.of(), List.of()));
    }

    private void addRow(double[] x, double[] cost, List<RobustFunction> rows, List<Equality> equalities) {
        int[] support = random.ints(3, 0, x.length).distinct().sorted().toArray();
        double[] coefficients = random.ints(support.length, 1, 4)
                .mapToDouble(a -> random.nextBoolean() ? a : -a)
                .toArray();
        double value = Quadratic.affine(support, coefficients, 0).value(x);
        int kind = random.nextInt(4);
        double multiplier = kind == 0 ? whole(2) : kind == 1 ? 0 : random.nextInt(3);
        for (int k = 0; k < support.length; k++) {
            cost[support[k]] -= multiplier * coefficients[k];
        }
        if (kind > 0) {
            rows.add(certain(Quadratic.affine(support, coefficients, -value - (kind == 1 ? 1 : 0))));
        }
        for (int copies = kind == 0 ? 1 + random.nextInt(5) / 4 : 0; copies > 0; copies--) {
            equalities.add(new Equality("equality", support, coefficients, value));
        }
    }

    private double whole(int size) {
        return random.nextInt(2 * size + 1) - size;
    }
}
