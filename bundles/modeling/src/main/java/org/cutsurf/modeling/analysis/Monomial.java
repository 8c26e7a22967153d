package org.cutsurf.modeling.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * A node as a product of powers of other nodes, times a factor that is free of x.
 *
 * <p>Conditions: a power of a product is taken apart only if the exponent is whole or no factor is negative, and a power
 * of a power only if the inner base is not negative. The bases that are left may have any sign.
 */
final class Monomial {
    private final Ranges ranges;
    private final Shape shape;

    private final Map<Integer, Double> exponents = new LinkedHashMap<>();
    private int sign = 1;

    Monomial(Ranges ranges, int node) {
        this.ranges = ranges;
        this.shape = ranges.graph().shape();

        multiply(node, 1);
        exponents.values().removeIf(exponent -> exponent == 0);
    }

    /** Returns the exponent of each node in x. */
    Map<Integer, Double> exponents() {
        return exponents;
    }

    /** Returns the sign of the factor; 0 if it is not proven. */
    int sign() {
        return sign;
    }

    private void multiply(int node, double exponent) {
        Op op = shape.op(node);
        int first = shape.arity(node) > 0 ? shape.operand(node, 0) : node;
        boolean whole = exponent % 1 == 0;
        if (!shape.dependsOnX(node)) {
            multiplySign(ranges.sign(node), exponent);
        } else if (op == Op.SUM
                && shape.arity(node) == 1
                && (whole || ranges.graph().weight(node, 0) > 0)) {
            multiplySign(ranges.graph().weight(node, 0) > 0 ? 1 : -1, exponent);
            multiply(first, exponent);
        } else if ((op == Op.PRODUCT || op == Op.QUOTIENT)
                && (whole || (ranges.hasSign(first, 1) && ranges.hasSign(shape.operand(node, 1), 1)))) {
            multiply(first, exponent);
            multiply(shape.operand(node, 1), op == Op.PRODUCT ? exponent : -exponent);
        } else if (op == Op.SQRT || (op == Op.POWER && (shape.exponent(node) % 1 != 0 || ranges.hasSign(first, 1)))) {
            multiply(first, exponent * (op == Op.SQRT ? 0.5 : shape.exponent(node)));
        } else {
            exponents.merge(node, exponent, Double::sum);
        }
    }

    private void multiplySign(int factor, double exponent) {
        if (exponent % 2 != 0) {
            sign *= factor < 0 && exponent % 1 != 0 ? 0 : factor;
        }
    }
}
