package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutsurf.api.BadInputException;

/** The names that a {@link Model} or one of its agents was told of, to be declared in a scope in the same order. */
final class Declarations {
    private final List<Consumer<Scope>> steps = new ArrayList<>();

    void parameter(String name, double value) {
        add(name, scope -> scope.parameter(name, value));
    }

    void parameter(String name, double[] values) {
        double[] copy = values.clone();
        add(name, scope -> scope.parameter(name, copy));
    }

    void parameter(String name, double[][] rows) {
        double[][] copy = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        add(name, scope -> scope.parameter(name, copy));
    }

    void parameter(String name, String formula) {
        add(formula, scope -> scope.parameter(name, formula));
    }

    void variable(String declaration, double lower, double upper) {
        add(declaration, scope -> {
            Names names = scope.names(declaration);
            scope.variables(names, names.repeat(lower), names.repeat(upper));
        });
    }

    void variable(String declaration, String lower, String upper) {
        add(declaration, scope -> {
            Names names = scope.names(declaration);
            scope.variables(
                    names,
                    located(lower, () -> scope.numbers(lower, names)),
                    located(upper, () -> scope.numbers(upper, names)));
        });
    }

    /** Adds a step, whose faults lie in a text. */
    void add(String text, Consumer<Scope> step) {
        steps.add(scope -> run(text, () -> step.accept(scope)));
    }

    void declareIn(Scope scope) {
        steps.forEach(step -> step.accept(scope));
    }

    /** Runs a step on a text, and heads the message of a fault with the place. */
    static <T> T located(String text, Supplier<T> step) {
        try {
            return step.get();
        } catch (ExpressionException fault) {
            throw new BadInputException(
                    "'" + Role.shortened(text) + "', column " + (fault.offset() + 1) + ": " + fault.getMessage(),
                    fault);
        }
    }

    /** The same for a step that returns nothing. */
    static void run(String text, Runnable step) {
        located(text, () -> {
            step.run();
            return text;
        });
    }
}
