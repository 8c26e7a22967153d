package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;

/**
 * Collects the terms of a function that needs no graph: numbers, variables and products of two variables, of which all
 * but the products may have a coordinate of the scenario as a further factor. Time and memory go with the number of
 * terms, whatever the lengths of x and y.
 */
public final class Terms {
    /** In place of a coordinate or a variable that a term does not have. */
    public static final int NONE = -1;

    private final List<Variable> variables;
    private final SparseSums linear = new SparseSums();
    private final SparseSums products = new SparseSums();

    /** Starts with no terms, for a decision of the given variables. */
    public Terms(List<Variable> variables) {
        this.variables = variables;
    }

    /** Adds a number times a coordinate and two variables. The second variable excludes a coordinate. */
    public void add(double coefficient, int coordinate, int first, int second) {
        add(Coefficient.of(coefficient), coordinate, first, second);
    }

    void add(Coefficient coefficient, int coordinate, int first, int second) {
        // A fixed factor of a product becomes a number, since the function need not be convex in that variable.
        if (second == NONE) {
            linear.add(coordinate, first, coefficient);
        } else if (isFixed(second)) {
            linear.add(NONE, first, coefficient.times(valueOf(second)));
        } else if (isFixed(first)) {
            linear.add(NONE, second, coefficient.times(valueOf(first)));
        } else {
            products.add(Math.max(first, second), Math.min(first, second), coefficient);
        }
    }

    /**
     * Returns the sum, for scenarios of a given length. There is none if a coefficient overflows, or if an uncertain
     * function has products whose weights are not exact.
     */
    public Optional<Sum> sum(int dimension) {
        SparseSums.Entries planes = linear.merged();
        SparseSums.Entries curved = products.merged();
        if (!planes.isFinite() || !curved.isFinite() || (dimension > 0 && !curved.isExact())) {
            return Optional.empty();
        }
        int[] support = support(planes.minors(), curved.majors(), curved.minors());
        for (int[] indices : List.of(planes.minors(), curved.majors(), curved.minors())) {
            for (int k = 0; k < indices.length; k++) {
                indices[k] = indices[k] == NONE ? NONE : Arrays.binarySearch(support, indices[k]);
            }
        }
        double[] coefficients = new double[support.length];
        double constant = 0;
        for (int term = 0; dimension == 0 && term < planes.size(); term++) {
            if (planes.minors()[term] == NONE) {
                constant = planes.values()[term];
            } else {
                coefficients[planes.minors()[term]] = planes.values()[term];
            }
        }
        Quadratic certain = curved.size() == 0
                ? Quadratic.affine(support, coefficients, constant)
                : new Quadratic(support, coefficients, constant, curved.majors(), curved.minors(), curved.values());
        return Optional.of(new Sum(dimension == 0 ? certain : new Bilinear(planes, certain, dimension), certain));
    }

    private boolean isFixed(int variable) {
        return variables.get(variable).lower() == variables.get(variable).upper();
    }

    private Coefficient valueOf(int fixed) {
        return Coefficient.of(variables.get(fixed).lower());
    }

    private static int[] support(int[]... uses) {
        IntList all = new IntList();
        for (int[] use : uses) {
            all.add(use);
        }
        int[] sorted = all.toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int variable : sorted) {
            if (variable != NONE && (count == 0 || sorted[count - 1] != variable)) {
                sorted[count++] = variable;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /**
     * The terms, added up.
     *
     * @param function not yet known to be convex
     * @param curvature has the same Hessian in x
     */
    public record Sum(UncertainFunction function, Quadratic curvature) {}
}
