package org.cutsurf.api.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.UncertaintySet.Ball;
import org.cutsurf.api.problem.UncertaintySet.Box;
import org.cutsurf.api.problem.UncertaintySet.Budget;
import org.cutsurf.api.problem.UncertaintySet.Polytope;
import org.cutsurf.api.problem.UncertaintySet.Scenarios;
import org.junit.jupiter.api.Test;

class UncertaintySetTest {
    private static double[] of(double... numbers) {
        return numbers;
    }

    private static void refuses(Supplier<?> constructor, String cause) {
        assertThatThrownBy(constructor::get)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesSetsThatAreEmptyUnboundedOrMalformed() {
        Box unit = new Box(of(0), of(1));
        refuses(() -> new Box(of(3), of(1)), "empty");
        refuses(() -> new Box(of(0), of(Double.POSITIVE_INFINITY)), "unbounded");
        refuses(() -> new Box(of(Double.NaN), of(1)), "finite");
        refuses(() -> new Box(of(0, 0), of(1)), "as many");
        refuses(() -> new Ball(of(0), -1), "empty");
        refuses(() -> new Ball(of(0), Double.NaN), "radius");
        refuses(() -> new Ball(of(Double.NaN), 1), "center");
        refuses(() -> new Budget(2, -1), "empty");
        refuses(() -> new Budget(-2, 1), "negative");
        refuses(() -> new Scenarios(new double[0][]), "empty");
        refuses(() -> new Scenarios(new double[][] {{1}, {1, 2}}), "one length");
        refuses(() -> new Polytope(new double[][] {{1, 1}}, of(1), unit, of(0), false), "as long as");
        refuses(() -> new Polytope(new double[][] {{1}}, of(), unit, of(0), false), "one limit");
        Polytope empty = new Polytope(new double[][] {{1}}, of(-1), unit, of(0), false);
        refuses(() -> new Uncertainty(List.of("y"), List.of(empty)), "misses");
    }
}
