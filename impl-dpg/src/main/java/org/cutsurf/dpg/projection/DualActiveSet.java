package org.cutsurf.dpg.projection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dual method of Goldfarb and Idnani, started from the rows that bound the last step.
 *
 * <p>It keeps the step optimal for the binding rows, and brings in violated rows one at a time. Between rounds of a
 * gradient method the binding rows seldom change, so most solves are one small factorisation, and on a polyhedron none.
 */
final class DualActiveSet implements StepSolver {
    /** In exact arithmetic the method is finite; this many additions per row end a cycle caused by rounding. */
    private static final int ADDITIONS_PER_ROW = 4;

    private final Metric metric;
    private final BindingRows binding;
    private final double[] point;
    private final double[] weights;
    private boolean unchanged;

    DualActiveSet(int dimension) {
        metric = new Metric(dimension);
        binding = new BindingRows(dimension);
        point = new double[dimension];
        weights = new double[dimension];
    }

    @Override
    public void setCurvature(double[] hessian, boolean curved) {
        unchanged &= !curved && metric.isIdentity();
        metric.set(hessian, curved);
    }

    @Override
    public boolean solve(List<Row> rows, double[] gradient, double[] step) {
        if (!stillFactorised()) {
            factorise(rows);
        }
        unchanged = true;
        settle(gradient);
        double distance = 0;
        for (double entry : gradient) {
            distance += Math.abs(entry);
        }
        for (int additions = ADDITIONS_PER_ROW * rows.size(); ; additions--) {
            System.arraycopy(point, 0, step, 0, step.length);
            metric.restoreStep(step);
            Row row = mostViolated(rows, step, distance);
            if (row == null || additions == 0) {
                return true;
            }
            unchanged = false;
            double violation = row.value + row.along(step);
            if (!enforce(row, violation)) {
                row.multiplier = 0;
                return Math.abs(violation) <= Row.CONTRADICTION * row.size(distance);
            }
        }
    }

    /** Updates are never carried from one solve to the next, so that their rounding cannot build up. */
    private boolean stillFactorised() {
        boolean same = unchanged;
        for (int k = 0; same && k < binding.count(); k++) {
            same = binding.row(k) instanceof Plane && binding.row(k).multiplier != 0;
        }
        return same;
    }

    private void factorise(List<Row> rows) {
        binding.clear();
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            if (row.multiplier == 0) {
                continue;
            }
            if (binding.split(row, metric) > 0) {
                binding.add(row);
            } else {
                row.multiplier = 0;
            }
        }
    }

    /** Finds the step on which the binding rows hold exactly, less those whose multipliers would be negative. */
    private void settle(double[] gradient) {
        while (true) {
            for (int k = 0; k < point.length; k++) {
                point[k] = -gradient[k];
            }
            metric.transformSlope(point);
            binding.settle(point, weights);
            int worst = -1;
            for (int k = 0; k < binding.count(); k++) {
                binding.row(k).multiplier = weights[k];
                if (!binding.row(k).equality && weights[k] < (worst < 0 ? 0 : weights[worst])) {
                    worst = k;
                }
            }
            if (worst < 0) {
                return;
            }
            binding.drop(worst);
            unchanged = false;
        }
    }

    private static @Nullable Row mostViolated(List<Row> rows, double[] step, double distance) {
        Row worst = null;
        double farthest = 0;
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            if (row.multiplier != 0) {
                continue;
            }
            double value = row.value + row.along(step);
            double violation = row.equality ? Math.abs(value) : value;
            if (violation > 0
                    && violation > Row.ROUNDING * row.size(distance)
                    && violation / row.steepness > farthest) {
                farthest = violation / row.steepness;
                worst = row;
            }
        }
        return worst;
    }

    /** Raises a row's multiplier until the row holds, dropping others as theirs reach zero. False if it never does. */
    private boolean enforce(Row row, double violation) {
        double sign = Math.signum(violation);
        double left = Math.abs(violation);
        while (true) {
            double gain = binding.split(row, metric);
            binding.weights(weights);
            double rise = gain > 0 ? left / gain : Double.POSITIVE_INFINITY;
            int blocking = -1;
            for (int k = 0; k < binding.count(); k++) {
                Row other = binding.row(k);
                if (!other.equality && sign * weights[k] > 0 && other.multiplier < rise * sign * weights[k]) {
                    rise = Math.max(0, other.multiplier / (sign * weights[k]));
                    blocking = k;
                }
            }
            if (rise == Double.POSITIVE_INFINITY) {
                return false;
            }
            for (int k = 0; k < binding.count(); k++) {
                binding.row(k).multiplier -= sign * rise * weights[k];
            }
            row.multiplier += sign * rise;
            if (gain > 0) {
                BindingRows.addTo(point, -sign * rise, binding.remainder());
                left -= rise * gain;
            }
            if (blocking < 0) {
                binding.add(row);
                return true;
            }
            binding.drop(blocking);
        }
    }
}
