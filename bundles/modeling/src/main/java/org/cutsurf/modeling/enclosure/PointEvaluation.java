package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;

/** Runs a tape in floating point. */
final class PointEvaluation {
    private final ScenarioTape tape;
    private final double[] coefficients;
    private final double[] values;

    /** Each step's first derivative, or in a gradient its adjoint. */
    private final double[] firsts;

    private final double[] seconds;

    PointEvaluation(Coefficients coefficients) {
        tape = coefficients.tape;
        this.coefficients = coefficients.rounded;
        values = new double[tape.size()];
        firsts = new double[values.length];
        seconds = new double[values.length];
        values[ScenarioTape.ONE] = 1;
    }

    double value(double[] y) {
        for (int step = 1; step < values.length; step++) {
            values[step] = tape.ops[step] == Op.UNCERTAIN ? y[tape.coordinate(step)] : valueOf(step);
        }
        return values[tape.result()];
    }

    /** Writes the gradient in the scenario that was last evaluated. */
    void gradient(double[] gradient) {
        Arrays.fill(gradient, 0);
        Arrays.fill(firsts, 0);
        firsts[tape.result()] = 1;
        for (int step = tape.result(); step > 0; step--) {
            double adjoint = firsts[step];
            if (tape.ops[step] == Op.UNCERTAIN) {
                gradient[tape.coordinate(step)] += adjoint;
            } else if (adjoint != 0) {
                int active = tape.ops[step] == Op.MAX ? activeSlot(step) : ScenarioTape.NONE;
                for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                    if (active == ScenarioTape.NONE || slot == active) {
                        firsts[tape.operands[slot]] += adjoint * partial(step, slot);
                    }
                }
            }
        }
    }

    /** Writes two derivatives along a coordinate, in the scenario that was last evaluated. */
    void derivatives(int coordinate, double[] derivatives) {
        firsts[ScenarioTape.ONE] = 0;
        for (int step = 1; step < values.length; step++) {
            if (tape.ops[step] == Op.UNCERTAIN) {
                firsts[step] = tape.coordinate(step) == coordinate ? 1 : 0;
            } else {
                differentiate(step);
            }
        }
        derivatives[0] = firsts[tape.result()];
        derivatives[1] = seconds[tape.result()];
    }

    /** Returns one step's value for given values of its operands; for a sampler, which has its own loop over steps. */
    double valueOf(int step, double[][] columns, int sample) {
        for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
            values[tape.operands[slot]] = columns[tape.operands[slot]][sample];
        }
        return valueOf(step);
    }

    private double valueOf(int step) {
        int start = tape.starts[step];
        int end = tape.starts[step + 1];
        double u = values[tape.operands[start]];
        return switch (tape.ops[step]) {
            case SUM -> {
                double sum = coefficients[start] * u;
                for (int slot = start + 1; slot < end; slot++) {
                    sum += coefficients[slot] * values[tape.operands[slot]];
                }
                yield sum;
            }
            case PRODUCT -> Graph.product(u, values[tape.second(step)]);
            case QUOTIENT -> u / values[tape.second(step)];
            case RAISE -> Math.pow(u, values[tape.second(step)]);
            case MAX -> values[tape.operands[activeSlot(step)]];
            case NORM -> {
                double squares = 0;
                for (int slot = start; slot < end; slot++) {
                    squares += values[tape.operands[slot]] * values[tape.operands[slot]];
                }
                yield Math.sqrt(squares);
            }
            default -> Elementary.value(tape.ops[step], tape.details[step], u);
        };
    }

    /** Returns the slot of a maximum's greatest operand, or of one that is undefined. */
    private int activeSlot(int step) {
        int active = tape.starts[step];
        for (int slot = active + 1; slot < tape.starts[step + 1]; slot++) {
            double value = values[tape.operands[slot]];
            active = value > values[tape.operands[active]] || Double.isNaN(value) ? slot : active;
        }
        return active;
    }

    private double partial(int step, int slot) {
        boolean first = slot == tape.starts[step];
        double u = values[tape.first(step)];
        return switch (tape.ops[step]) {
            case SUM -> coefficients[slot];
            case PRODUCT -> first ? values[tape.second(step)] : u;
            case QUOTIENT -> (first ? 1 : -values[step]) / values[tape.second(step)];
            case RAISE -> {
                double exponent = values[tape.second(step)];
                yield first ? exponent * Math.pow(u, exponent - 1) : Graph.product(values[step], Math.log(u));
            }
            case MAX -> 1;
            case NORM -> values[step] == 0 ? 0 : values[tape.operands[slot]] / values[step];
            default -> Elementary.slope(tape.ops[step], tape.details[step], u, values[step]);
        };
    }

    private void differentiate(int step) {
        Op op = tape.ops[step];
        int start = op == Op.MAX ? activeSlot(step) : tape.starts[step];
        int end = op == Op.MAX ? start + 1 : tape.starts[step + 1];
        double first = 0;
        double second = 0;
        double partial = 0;
        for (int slot = start; slot < end; slot++) {
            int operand = tape.operands[slot];
            partial = op == Op.SUM ? coefficients[slot] : partial(step, slot);
            // An infinite slope of something that stands still adds nothing.
            first += firsts[operand] == 0 ? 0 : partial * firsts[operand];
            second += seconds[operand] == 0 ? 0 : partial * seconds[operand];
        }
        firsts[step] = first;
        seconds[step] = op == Op.SUM || op == Op.MAX ? second : second + ownCurvature(step, partial);
    }

    /** Returns the part of a second derivative that comes from the step's own curvature. */
    private double ownCurvature(int step, double lastPartial) {
        double u = values[tape.first(step)];
        double du = firsts[tape.first(step)];
        return switch (tape.ops[step]) {
            case PRODUCT -> 2 * du * firsts[tape.second(step)];
            case QUOTIENT -> -2 * firsts[step] * firsts[tape.second(step)] / values[tape.second(step)];
            case RAISE -> {
                double exponent = values[tape.second(step)];
                double rate = du / u;
                double growth = firsts[step] / values[step];
                yield values[step] * (growth * growth + rate * (2 * firsts[tape.second(step)] - exponent * rate));
            }
            case NORM -> {
                double squares = -firsts[step] * firsts[step];
                for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                    squares += firsts[tape.operands[slot]] * firsts[tape.operands[slot]];
                }
                yield squares / values[step];
            }
            default ->
                du == 0
                        ? 0
                        : du
                                * du
                                * Elementary.curvature(
                                        tape.ops[step], tape.details[step], u, values[step], lastPartial);
        };
    }
}
