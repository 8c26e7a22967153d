package org.cutsurf.llp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.modeling.Scope;

/** A formula in the uncertain names y[1], y[2] and so on, times a variable that is 1. */
record Subject(RobustFunction function) {
    static final double[] X = {1};

    static Subject of(String formula, UncertaintySet set) {
        return of(formula, Map.of("y", set));
    }

    static Subject of(String formula, Map<String, UncertaintySet> sets) {
        Scope scope = new Scope();
        scope.variable(new Variable("x", -2, 2));
        new TreeMap<>(sets)
                .forEach((name, set) -> scope.uncertain(scope.names(name + "[1.." + set.dimension() + "]"), set));
        return new Subject(scope.cost(formula, Sense.MINIMIZE));
    }

    LowerLevelSolver.Maximizer prepare(LowerLevelSolver solver) {
        return solver.prepare(function, Settings.DEFAULT);
    }

    double value(double[] y) {
        return function.function().value(X, y);
    }

    WorstCases prove(LowerLevelSolver solver, double threshold) {
        LowerLevelSolver.Maximizer maximizer = prepare(solver);
        return checked(maximizer.prove(X, checked(maximizer.search(X)), threshold, () -> false));
    }

    /** Asserts that the solver proves a threshold just above a maximum, and refutes one just below it. */
    void assertMaximum(LowerLevelSolver solver, double maximum) {
        double slack = 1e-8 * Math.max(1, Math.abs(maximum));
        assertThat(prove(solver, maximum + slack).upperBound())
                .as(function.text())
                .isBetween(maximum - slack / 100, maximum + slack);
        assertThat(prove(solver, maximum - slack).worst().value())
                .as(function.text())
                .isCloseTo(maximum, within(slack));
    }

    /** Returns a proven bound within a slack of the highest peak, as the orchestrator asks of a cost. */
    WorstCases settle(LowerLevelSolver solver, double slack) {
        LowerLevelSolver.Maximizer maximizer = prepare(solver);
        WorstCases found = checked(maximizer.search(X));
        for (double threshold = Double.NEGATIVE_INFINITY; found.worst().value() > threshold; ) {
            threshold = found.worst().value() + slack;
            found = checked(maximizer.prove(X, found, threshold, () -> false));
        }
        assertThat(found.upperBound())
                .as(function.text())
                .isLessThanOrEqualTo(found.worst().value() + slack);
        return found;
    }

    /** Asserts what every answer owes: members of the set, with their true values, the highest first. */
    WorstCases checked(WorstCases found) {
        assertThat(found.peaks()).isSortedAccordingTo(Comparator.comparingDouble(peak -> -peak.value()));
        for (WorstCases.Peak peak : found.peaks()) {
            assertThat(function.uncertainty().contains(peak.scenario()))
                    .as(function.text())
                    .isTrue();
            assertThat(peak.value()).isCloseTo(value(peak.scenario()), within(1e-11 * (1 + Math.abs(peak.value()))));
        }
        return found;
    }
}
