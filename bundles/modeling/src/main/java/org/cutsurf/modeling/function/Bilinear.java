package org.cutsurf.modeling.function;

import static org.cutsurf.modeling.function.Terms.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertainFunction;

/**
 * A linear row whose coefficients are affine in the scenario, held as its nonzeros, plus certain products of variables.
 *
 * @param terms each a number, times a coordinate of y or none, times a position in the support or none
 * @param products has the whole support, and no other terms
 * @param dimension the length of a scenario
 */
record Bilinear(SparseSums.Entries terms, Quadratic products, int dimension) implements UncertainFunction {
    private static final Quadratic FLAT = Quadratic.affine(new int[0], new double[0], 0);

    @Override
    public int[] support() {
        return products.support();
    }

    @Override
    public double value(double[] x, double[] y) {
        double value = products.isAffine() ? 0 : products.value(x);
        for (int term = 0; term < terms.size(); term++) {
            value += terms.values()[term] * coordinate(term, y) * variable(term, x);
        }
        return value;
    }

    @Override
    public double gradient(double[] x, double[] y, double[] gradient) {
        products.gradient(x, gradient);
        for (int term = 0; term < terms.size(); term++) {
            if (terms.minors()[term] != NONE) {
                gradient[terms.minors()[term]] += terms.values()[term] * coordinate(term, y);
            }
        }
        return value(x, y);
    }

    @Override
    public double termSize(double[] x, double[] y) {
        double size = products.termSize(x, y);
        for (int term = 0; term < terms.size(); term++) {
            size += Math.abs(terms.values()[term] * coordinate(term, y) * variable(term, x));
        }
        return size;
    }

    @Override
    public ConvexForm inScenario(double[] y, double[] anchor) {
        double[] coefficients = new double[support().length];
        double constant = 0;
        for (int term = 0; term < terms.size(); term++) {
            double coefficient = terms.values()[term] * coordinate(term, y);
            if (terms.minors()[term] == NONE) {
                constant += coefficient;
            } else {
                coefficients[terms.minors()[term]] += coefficient;
            }
        }
        Quadratic rounded = new Quadratic(
                support(), coefficients, constant, products.rows(), products.columns(), products.weights());
        return new InScenario(this, y.clone(), rounded);
    }

    @Override
    public Profile atDecision(double[] x) {
        double[] decision = new double[support().length];
        Arrays.setAll(decision, k -> x[support()[k]]);
        return profile(decision, 1, products.isAffine() ? Interval.ZERO : products.enclose(x));
    }

    @Override
    public Optional<Profile> steepestSlope(double[] x, double[] direction) {
        double[] step = new double[support().length];
        Arrays.setAll(step, k -> direction[support()[k]]);
        return products.steepestSlope(x, direction).map(slope -> profile(step, 0, slope.enclose(step, step)));
    }

    /** Fixes the variables of the support, and what stands for the variable of a term that has none. */
    private Profile profile(double[] decision, double unit, Interval rest) {
        double[] plane = new double[dimension + 1];
        plane[dimension] = rest.midpoint();
        for (int term = 0; term < terms.size(); term++) {
            plane[slot(term)] += terms.values()[term] * entry(decision, terms.minors()[term], unit);
        }
        return new AffineProfile(plane, () -> {
            Interval[] exact = new Interval[dimension + 1];
            Arrays.fill(exact, Interval.ZERO);
            exact[dimension] = rest;
            for (int term = 0; term < terms.size(); term++) {
                Interval share = terms.exact(term).times(entry(decision, terms.minors()[term], unit));
                exact[slot(term)] = exact[slot(term)].plus(share);
            }
            return exact;
        });
    }

    @Override
    public Optional<List<Smooth>> slopes(double[] y, int[] coordinates) {
        Smooth[] slopes = new Smooth[coordinates.length];
        int end = 0;
        for (int k = 0; k < coordinates.length; k++) {
            int start = end;
            while (start < terms.size() && terms.majors()[start] < coordinates[k]) {
                start++;
            }
            end = start;
            while (end < terms.size() && terms.majors()[end] == coordinates[k]) {
                end++;
            }
            slopes[k] = start == end ? FLAT : slope(start, end);
        }
        return Optional.of(List.of(slopes));
    }

    /** Returns the sum of some terms of one coordinate, without that factor. */
    private Quadratic slope(int start, int end) {
        int first = terms.minors()[start] == NONE ? start + 1 : start;
        int[] variables = new int[end - first];
        Arrays.setAll(variables, k -> support()[terms.minors()[first + k]]);
        return Quadratic.affine(
                variables, Arrays.copyOfRange(terms.values(), first, end), first > start ? terms.values()[start] : 0);
    }

    private int slot(int term) {
        return terms.majors()[term] == NONE ? dimension : terms.majors()[term];
    }

    private double coordinate(int term, double[] y) {
        return entry(y, terms.majors()[term], 1);
    }

    private double variable(int term, double[] x) {
        return terms.minors()[term] == NONE ? 1 : x[support()[terms.minors()[term]]];
    }

    private static double entry(double[] vector, int index, double otherwise) {
        return index == NONE ? otherwise : vector[index];
    }

    /** Evaluates with rounded coefficients, and encloses with the exact ones. */
    private record InScenario(Bilinear row, double[] y, Quadratic rounded) implements Smooth {
        @Override
        public int[] support() {
            return rounded.support();
        }

        @Override
        public boolean isAffine() {
            return rounded.isAffine();
        }

        @Override
        public double value(double[] x) {
            return rounded.value(x);
        }

        @Override
        public double gradient(double[] x, double[] gradient) {
            return rounded.gradient(x, gradient);
        }

        @Override
        public void addHessian(double[] x, double weight, double[] triangle, int offset) {
            rounded.addHessian(x, weight, triangle, offset);
        }

        @Override
        public Hessian hessian() {
            return rounded.hessian();
        }

        @Override
        public void slopeSizes(double[] x, double[] sizes) {
            row.products.slopeSizes(x, sizes);
            for (int term = 0; term < row.terms.size(); term++) {
                if (row.terms.minors()[term] != NONE) {
                    sizes[row.terms.minors()[term]] += Math.abs(row.terms.values()[term] * row.coordinate(term, y));
                }
            }
        }

        @Override
        public Optional<Tangent> tangent(double[] x) {
            Tangent curved = row.products.tangent(x).orElseThrow();
            Interval value = curved.value();
            Interval[] gradient = curved.gradient();
            for (int term = 0; term < row.terms.size(); term++) {
                Interval coefficient = row.terms.exact(term).times(row.coordinate(term, y));
                value = value.plus(coefficient.times(row.variable(term, x)));
                int position = row.terms.minors()[term];
                if (position != NONE) {
                    gradient[position] = gradient[position].plus(coefficient);
                }
            }
            return Optional.of(new Tangent(value, gradient));
        }
    }
}
