package org.cutsurf.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * What a Java user does without cutsurf: each constraint at about 1,000 points of its box, in one ojAlgo model. That
 * takes constraints that are linear in x and costs that are at most quadratic.
 */
final class GridModel {
    private static final int POINTS = 1000;
    private static final int MOST_DIMENSIONS = 2;
    private static final double[] NONE = {};

    private record Row(int[] support, double[] coefficients, double limit) {}

    private final Problem problem;
    private final double[] origin;
    private final double[] slope;
    private final double[] curvature;
    private final List<Row> rows = new ArrayList<>();

    private GridModel(Problem problem) {
        this.problem = problem;
        int n = problem.variables().size();
        origin = new double[n];
        slope = new double[n];
        curvature = new double[n * (n + 1) / 2];
    }

    static Optional<GridModel> of(Problem problem) {
        GridModel model = new GridModel(problem);
        boolean fits = problem.equalities().isEmpty()
                && problem.constraints().stream().allMatch(model::addConstraint)
                && problem.agents().stream()
                        .allMatch(agent -> agent.equalities().isEmpty()
                                && agent.cost().map(model::addCost).orElse(true)
                                && agent.constraints().stream().allMatch(model::addConstraint));
        return fits ? Optional.of(model) : Optional.empty();
    }

    private boolean addCost(RobustFunction cost) {
        if (!cost.isCertain() || !(cost.function().inScenario(NONE, origin) instanceof Smooth smooth)) {
            return false;
        }
        double[] gradient = new double[smooth.support().length];
        smooth.gradient(origin, gradient);
        IntStream.range(0, gradient.length).forEach(k -> slope[smooth.support()[k]] += gradient[k]);
        smooth.addHessian(origin, 1, curvature, 0);
        double[] change = new double[curvature.length];
        smooth.addHessian(origin, 1, change, 0);
        smooth.addHessian(new Random(1).doubles(origin.length).toArray(), -1, change, 0);
        return Arrays.stream(change).allMatch(entry -> Math.abs(entry) < 1e-12);
    }

    private boolean addConstraint(RobustFunction constraint) {
        Uncertainty uncertainty = constraint.uncertainty();
        if (uncertainty.dimension() > MOST_DIMENSIONS
                || !uncertainty.factors().stream().allMatch(UncertaintySet.Box.class::isInstance)) {
            return false;
        }
        for (double[] scenario : grid(uncertainty)) {
            if (!(constraint.function().inScenario(scenario, origin) instanceof Smooth smooth) || !smooth.isAffine()) {
                return false;
            }
            double[] coefficients = new double[smooth.support().length];
            rows.add(new Row(smooth.support(), coefficients, -smooth.gradient(origin, coefficients)));
        }
        return true;
    }

    private static List<double[]> grid(Uncertainty uncertainty) {
        int points = (int) Math.round(Math.pow(POINTS, 1.0 / Math.max(1, uncertainty.dimension())));
        List<double[]> grid = List.of(NONE);
        for (UncertaintySet factor : uncertainty.factors()) {
            UncertaintySet.Box box = (UncertaintySet.Box) factor;
            for (int k = 0; k < box.dimension(); k++) {
                double lower = box.lower()[k];
                double step = (box.upper()[k] - lower) / (points - 1);
                grid = grid.stream()
                        .flatMap(start -> IntStream.range(0, points)
                                .mapToObj(i -> DoubleStream.concat(
                                                Arrays.stream(start), DoubleStream.of(lower + i * step))
                                        .toArray()))
                        .toList();
            }
        }
        return grid;
    }

    double[] solve() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        problem.variables()
                .forEach(variable -> model.addVariable().lower(variable.lower()).upper(variable.upper()));
        Expression cost = model.addExpression().weight(1);
        for (int i = 0, at = 0; i < slope.length; i++) {
            cost.set(i, slope[i]);
            for (int j = 0; j <= i; j++, at++) {
                if (curvature[at] != 0) {
                    cost.set(i, j, i == j ? curvature[at] / 2 : curvature[at]);
                }
            }
        }
        for (Row row : rows) {
            Expression constraint = model.addExpression().upper(row.limit());
            for (int k = 0; k < row.support().length; k++) {
                constraint.set(row.support()[k], row.coefficients()[k]);
            }
        }
        return model.minimise().toRawCopy1D();
    }
}
