package org.cutsurf.dpg.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;

/** Builds an agent's set from forms written by hand, and judges points against it without any projection's code. */
public final class SetBuilder {
    private final double[] lower;
    private final double[] upper;
    private final List<ConvexForm> constraints = new ArrayList<>();
    private final List<Equality> equalities = new ArrayList<>();
    private Optional<ConvexForm> cost = Optional.empty();

    public SetBuilder(int variables, double lower, double upper) {
        this.lower = DoubleStream.generate(() -> lower).limit(variables).toArray();
        this.upper = DoubleStream.generate(() -> upper).limit(variables).toArray();
    }

    public SetBuilder cost(ConvexForm form) {
        cost = Optional.of(form);
        return this;
    }

    public SetBuilder atMostZero(ConvexForm form) {
        constraints.add(form);
        return this;
    }

    SetBuilder equality(double target, double... coefficients) {
        equalities.add(new Equality("", IntStream.range(0, lower.length).toArray(), coefficients, target));
        return this;
    }

    public Restriction.Part part() {
        return new Restriction.Part(
                cost.map(this::requirement),
                constraints.stream().map(this::requirement).toList(),
                equalities);
    }

    ProjectionSolver.Projector prepare(ProjectionSolver solver) {
        return solver.prepare(part(), lower, upper, Settings.DEFAULT);
    }

    /** Returns the greatest violation of anything at (x, u). */
    double violation(double[] point) {
        double[] x = Arrays.copyOf(point, lower.length);
        return Stream.of(
                        DoubleStream.of(cost.map(form -> form.value(x)).orElse(0.0) - point[x.length]),
                        constraints.stream().mapToDouble(form -> form.value(x)),
                        equalities.stream().mapToDouble(equality -> Math.abs(equality.residual(x))),
                        IntStream.range(0, x.length).mapToDouble(k -> Math.max(lower[k] - x[k], x[k] - upper[k])))
                .flatMapToDouble(values -> values)
                .max()
                .orElseThrow();
    }

    private Requirement requirement(ConvexForm form) {
        Requirement requirement =
                new Requirement(new RobustFunction("", new Certain(form), Uncertainty.NONE, Convexity.PROVEN));
        requirement.cutAll(new double[0], new double[0]);
        return requirement;
    }

    /** A projection sees a cut through its form alone. */
    private record Certain(ConvexForm form) implements UncertainFunction {
        @Override
        public ConvexForm inScenario(double[] y, double[] anchor) {
            return form;
        }

        @Override
        public double value(double[] x, double[] y) {
            return form.value(x);
        }

        @Override
        public int[] support() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double gradient(double[] x, double[] y, double[] gradient) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Profile atDecision(double[] x) {
            throw new UnsupportedOperationException();
        }
    }
}
