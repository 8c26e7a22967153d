package org.cutsurf.cuttingplane;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.type.context.NumberContext;

/** Minimises the sum of the costs over some planes and a box, on ojAlgo. Among ties it takes the least norm. */
final class Programme {
    /** A plane that is violated by less than this share of its terms holds, as far as ojAlgo can tell. */
    static final double ROUNDING = 1e-10;

    /** Both of ojAlgo's methods take far fewer pivots than this for each row, unless they cycle. */
    private static final int PIVOTS_PER_ROW = 50;

    private final List<Plane> planes;
    private final double[] lower;
    private final double[] upper;
    private final List<Integer> owners;
    private final int dimension;
    private final Optimisation.Options options = new Optimisation.Options();

    Programme(Collection<Plane> planes, double[] lower, double[] upper) {
        this.planes = List.copyOf(planes);
        this.lower = lower;
        this.upper = upper;
        owners = planes.stream()
                .map(Plane::owner)
                .filter(owner -> owner != Plane.NO_OWNER)
                .distinct()
                .toList();
        dimension = lower.length + owners.size();
        options.solution = NumberContext.ofPrecision(17);
        options.sparse = false;
        options.iterations_abort = PIVOTS_PER_ROW * (planes.size() + 2 * dimension);
    }

    /** Returns the solution, or nothing if ojAlgo finds no point. */
    Optional<Vertex> solve() {
        if (planes.isEmpty()) {
            return Optional.of(vertex(new double[dimension]));
        }
        LinearSolver.Builder linear = LinearSolver.newBuilder(totalCost())
                .lower(padded(lower, Double.NEGATIVE_INFINITY))
                .upper(padded(upper, Double.POSITIVE_INFINITY));
        planes.forEach(plane -> linear.inequality(-plane.constant() / steepness(plane), row(plane)));
        Optimisation.Result optimum = linear.build(options).solve();
        if (!optimum.getState().isFeasible()) {
            return Optional.empty();
        }
        Vertex any = vertex(optimum.toRawCopy1D());
        return Optional.of(leastNorm(any).orElse(any));
    }

    /** Moves along the optimal face. That face has no interior, so ojAlgo's answer is checked before it is taken. */
    private Optional<Vertex> leastNorm(Vertex optimum) {
        ConvexSolver.Builder convex = ConvexSolver.newBuilder(dimension)
                .quadratic(R064Store.FACTORY.makeIdentity(dimension))
                .linear(new double[dimension]);
        planes.forEach(plane -> convex.inequality(-plane.constant() / steepness(plane), row(plane)));
        for (int k = 0; k < lower.length; k++) {
            convex.inequality(upper[k], unit(k, 1)).inequality(-lower[k], unit(k, -1));
        }
        if (!owners.isEmpty()) {
            convex.inequality(optimum.totalCost(), totalCost());
        }
        double[] start = Arrays.copyOf(optimum.x(), dimension);
        optimum.costs().forEach((owner, cost) -> start[column(owner)] = cost);
        Optimisation.Result result =
                convex.build(options).solve(Optimisation.Result.of(Optimisation.State.FEASIBLE, start));
        Vertex moved = vertex(result.toRawCopy1D());
        boolean sound = result.getState().isFeasible()
                && moved.totalCost() <= optimum.totalCost() + ROUNDING * Math.max(1, Math.abs(optimum.totalCost()))
                && planes.stream().allMatch(plane -> moved.relativeExcess(plane) <= ROUNDING);
        return sound ? Optional.of(moved) : Optional.empty();
    }

    private Vertex vertex(double[] solution) {
        double[] x = new double[lower.length];
        Arrays.setAll(x, k -> Math.min(Math.max(solution[k], lower[k]), upper[k]));
        return Vertex.at(x, planes);
    }

    private double[] row(Plane plane) {
        double[] row = Arrays.copyOf(plane.slope(), dimension);
        if (plane.owner() != Plane.NO_OWNER) {
            row[column(plane.owner())] = -1;
        }
        double steepness = steepness(plane);
        return Arrays.stream(row).map(entry -> entry / steepness).toArray();
    }

    /** ojAlgo's tolerances are absolute, so each row is divided by its greatest slope. */
    private static double steepness(Plane plane) {
        double greatest = Arrays.stream(plane.slope()).map(Math::abs).max().orElse(0);
        return greatest == 0 || (plane.owner() != Plane.NO_OWNER && greatest < 1) ? 1 : greatest;
    }

    private int column(int owner) {
        return lower.length + owners.indexOf(owner);
    }

    private double[] totalCost() {
        return padded(new double[lower.length], 1);
    }

    private double[] padded(double[] forVariables, double forCosts) {
        double[] padded = Arrays.copyOf(forVariables, dimension);
        Arrays.fill(padded, forVariables.length, dimension, forCosts);
        return padded;
    }

    private double[] unit(int coordinate, double sign) {
        double[] unit = new double[dimension];
        unit[coordinate] = sign;
        return unit;
    }
}
