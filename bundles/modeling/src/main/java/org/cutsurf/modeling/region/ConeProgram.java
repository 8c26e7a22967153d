package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;

/**
 * Optimises over the cones of a {@link Lifting}, by Mehrotra's primal-dual method. Nothing here is trusted: points are
 * tested before they count as members, and a {@link Minorant} turns the multipliers into a proof. Safe for several
 * threads.
 *
 * <p>It works in a frame, a box near the set, in which coordinates and rows are about 1 in size whatever their units.
 */
final class ConeProgram {
    private static final int MOST_STEPS = 60;

    /** The gap and the residuals, in the frame, at which there is nothing left to gain. */
    private static final double SOLVED = 1e-13;

    /** Below this error, steps that gain nothing show that rounding has taken over. */
    private static final double NEARLY_SOLVED = 1e-7;

    private static final int IDLE_STEPS = 2;

    /** The share of the way to the cones' boundary that a step goes. */
    private static final double STRIDE = 0.99;

    final Lifting lifting;

    private final int dimension;
    private final double[] origin;
    private final double[] units;
    private final double[] rowUnits;
    private final List<Quadratic> rows = new ArrayList<>();
    private final int[] starts;
    private final NewtonSystem system;

    /**
     * The best iterate.
     *
     * @param point the set's coordinates
     * @param multipliers one for each row of the lifting
     * @param miss by how much the rows are missed, in the frame
     */
    record Solution(double[] point, double[] multipliers, double miss) {}

    /** Takes the frame as a point and a positive width for each coordinate. */
    ConeProgram(SetConstraints constraints, double[] point, double[] widths) {
        dimension = point.length;
        Interval[] frame = new Interval[dimension];
        Arrays.setAll(frame, k -> new Interval(point[k] - widths[k], point[k] + widths[k]));
        lifting = new Lifting(constraints, frame);
        starts = lifting.coneStarts();
        origin = Arrays.copyOf(point, dimension + lifting.terms.size());
        units = Arrays.copyOf(widths, origin.length);
        for (int k = dimension; k < origin.length; k++) {
            ConvexTerm term = lifting.terms.get(k - dimension);
            origin[k] = term.value(point);
            units[k] = orOne(term.enclose(frame).radius());
        }
        rowUnits = new double[lifting.rows.size()];
        for (int row = 0; row < starts[0]; row++) {
            addFramed(lifting.rows.subList(row, row + 1));
        }
        for (int cone = 0; cone + 1 < starts.length; cone++) {
            addFramed(lifting.rows.subList(starts[cone], starts[cone + 1]));
        }
        system = new NewtonSystem(origin.length, rows, starts);
    }

    private void addFramed(List<Quadratic> cone) {
        double greatest = 0;
        for (Quadratic row : cone) {
            greatest = Math.max(greatest, Math.max(Math.abs(row.value(origin)), Vectors.greatest(framed(row, 1))));
        }
        double unit = orOne(greatest);
        for (Quadratic row : cone) {
            rowUnits[rows.size()] = unit;
            rows.add(Quadratic.affine(
                    row.support(), framed(row, unit), row.enclose(origin).midpoint() / unit));
        }
    }

    private double[] framed(Quadratic row, double unit) {
        double[] coefficients = new double[row.support().length];
        Arrays.setAll(coefficients, k -> row.coefficients()[k] * units[row.support()[k]] / unit);
        return coefficients;
    }

    private static double orOne(double unit) {
        return unit > 0 && Double.isFinite(unit) ? unit : 1;
    }

    /** Returns roughly the arithmetic of one step. */
    double flops() {
        return system.flops();
    }

    /** Maximises a linear function. Without any slope, the point lies well inside the set. */
    Solution maximize(double[] direction) {
        double[] slopes = new double[origin.length];
        Arrays.setAll(slopes, k -> k < dimension ? -direction[k] * units[k] : 0);
        return minimize(new double[origin.length], slopes);
    }

    /** Minimises the distance to a point. */
    Solution project(double[] point) {
        double[] curvatures = new double[origin.length];
        double[] slopes = new double[origin.length];
        for (int k = 0; k < dimension; k++) {
            curvatures[k] = units[k] * units[k];
            slopes[k] = (origin[k] - point[k]) * units[k];
        }
        return minimize(curvatures, slopes);
    }

    private Solution minimize(double[] curvatures, double[] slopes) {
        double unit = orOne(Math.max(Vectors.greatest(curvatures), Vectors.greatest(slopes)));
        Arrays.setAll(curvatures, k -> curvatures[k] / unit);
        Arrays.setAll(slopes, k -> slopes[k] / unit);
        NewtonSystem.Factorization factor = system.new Factorization(curvatures);
        Iterate iterate = start(curvatures, slopes);
        Iterate best = iterate;
        for (int step = 0, idle = 0; step < MOST_STEPS && best.error > SOLVED && idle < IDLE_STEPS; step++) {
            iterate = iterate.next(factor);
            if (!Double.isFinite(iterate.error)) {
                break;
            }
            idle = iterate.error > best.error / 2 && best.error < NEARLY_SOLVED ? idle + 1 : 0;
            best = iterate.error < best.error ? iterate : best;
        }
        return best.solution(unit);
    }

    private Iterate start(double[] curvatures, double[] slopes) {
        double[] s = new double[rows.size()];
        double[] z = new double[rows.size()];
        for (int cone = 0; cone + 1 < starts.length; cone++) {
            s[starts[cone]] = 1 + Math.abs(rows.get(starts[cone]).constant());
            z[starts[cone]] = 1;
        }
        return new Iterate(curvatures, slopes, new double[origin.length], s, z);
    }

    /** A change of the variables, the rows' slacks and their multipliers; the last two also as they are scaled. */
    private record Step(double[] v, double[] s, double[] z, double[] scaledS, double[] scaledZ) {
        double room(ConeScaling scaling) {
            return Math.min(scaling.room(scaledS), scaling.room(scaledZ));
        }
    }

    /** Variables v, slacks s and multipliers z, with what they leave of the conditions of optimality. */
    private final class Iterate {
        private final double[] curvatures;
        private final double[] slopes;
        private final double[] v;
        private final double[] s;
        private final double[] z;
        private final double[] misses;
        private final double[] descent;
        private final double error;

        Iterate(double[] curvatures, double[] slopes, double[] v, double[] s, double[] z) {
            this.curvatures = curvatures;
            this.slopes = slopes;
            this.v = v;
            this.s = s;
            this.z = z;
            misses = new double[s.length];
            descent = new double[v.length];
            Arrays.setAll(descent, k -> -curvatures[k] * v[k] - slopes[k]);
            for (int row = 0; row < s.length; row++) {
                Quadratic function = rows.get(row);
                misses[row] = s[row] - function.value(v);
                for (int k = 0; k < function.support().length; k++) {
                    descent[function.support()[k]] += z[row] * function.coefficients()[k];
                }
            }
            error = Math.abs(Vectors.dot(s, z)) + Vectors.greatest(misses) + Vectors.greatest(descent);
        }

        Iterate next(NewtonSystem.Factorization factor) {
            ConeScaling scaling = new ConeScaling(starts, s, z);
            factor.update(scaling);
            Step predictor = step(factor, scaling, new double[s.length]);
            double centering = Math.pow(1 - Math.min(1, predictor.room(scaling)), 3);
            double target = centering * Vectors.dot(s, z) / Math.max(1, starts.length - 1);
            Step step = step(factor, scaling, scaling.correction(target, predictor.scaledS(), predictor.scaledZ()));
            double length = Math.min(1, STRIDE * step.room(scaling));
            return new Iterate(
                    curvatures,
                    slopes,
                    Vectors.plus(v, length, step.v()),
                    Vectors.plus(s, length, step.s()),
                    Vectors.plus(z, length, step.z()));
        }

        private Step step(NewtonSystem.Factorization factor, ConeScaling scaling, double[] correction) {
            double[] aim = Vectors.plus(scaling.times(correction), -1, s);
            double[] unknowns = factor.solve(descent, Vectors.plus(misses, 1, aim));
            double[] ds = new double[s.length];
            double[] dz = new double[s.length];
            for (int row = 0; row < s.length; row++) {
                Quadratic function = rows.get(row);
                double change = -misses[row];
                for (int k = 0; k < function.support().length; k++) {
                    change += function.coefficients()[k] * unknowns[function.support()[k]];
                }
                ds[row] = row < starts[0] ? 0 : change;
                dz[row] = -unknowns[v.length + row];
            }
            return new Step(unknowns, ds, dz, scaling.over(ds), scaling.times(dz));
        }

        Solution solution(double costUnit) {
            double[] point = new double[dimension];
            double[] multipliers = new double[z.length];
            Arrays.setAll(point, k -> origin[k] + units[k] * v[k]);
            Arrays.setAll(multipliers, row -> z[row] * costUnit / rowUnits[row]);
            return new Solution(point, multipliers, Vectors.greatest(misses));
        }
    }
}
