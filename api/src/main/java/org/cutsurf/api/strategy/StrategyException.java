package org.cutsurf.api.strategy;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.NetworkException;

/** A strategy threw. The solve ends as {@code failed}, with this message. */
public final class StrategyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private StrategyException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Calls into a strategy, and puts its name on whatever it throws. */
    public static <T> T guard(Strategy strategy, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw blame(strategy, thrown);
        }
    }

    /** Returns the exception to throw on: one that names the strategy, unless the cause is already explained. */
    public static RuntimeException blame(Strategy strategy, Throwable thrown) {
        if (thrown instanceof StrategyException
                || thrown instanceof BadInputException
                || thrown instanceof NetworkException) {
            return (RuntimeException) thrown;
        }
        String kind = Arrays.stream(Kind.values())
                .filter(candidate -> candidate.service().isInstance(strategy))
                .map(Kind::label)
                .collect(Collectors.joining("/"));
        String fault = thrown instanceof ArithmeticException
                ? "broke down numerically: " + thrown.getMessage()
                : "threw " + thrown;
        return new StrategyException("the " + kind + " strategy '" + strategy.name() + "' " + fault, thrown);
    }
}
