package org.cutsurf.dpg.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.type.context.NumberContext;

/**
 * Hands each step to ojAlgo's convex solver. The only class of this bundle that loads ojAlgo.
 *
 * <p>That solver has fixed tolerances of about 1e-6. So a step that should be short is posed magnified, with only the
 * rows that are within its reach.
 */
final class OjAlgoSteps implements StepSolver {
    /** A step is short if no entry exceeds this. After one, the next is likely to be short too. */
    private static final double SHORT = 1e-3;

    /** ojAlgo takes far fewer pivots than this for each row, unless it cycles. */
    private static final int PIVOTS_PER_ROW = 20;

    private final Optimisation.Options options = new Optimisation.Options();

    private final R064Store quadratic;

    OjAlgoSteps(int dimension) {
        quadratic = R064Store.FACTORY.makeEye(dimension, dimension);
        options.solution = NumberContext.ofPrecision(17);
        options.sparse = false;
    }

    /** One inequality of the programme: a row, or a side of an equality, times a weight that makes its slope 1. */
    private record Side(Row row, double weight) {}

    @Override
    public void setCurvature(double[] hessian, boolean curved) {
        for (int i = 0; i < quadratic.getRowDim(); i++) {
            for (int j = 0; j <= i; j++) {
                double entry = (curved ? hessian[i * (i + 1) / 2 + j] : 0) + (i == j ? 1 : 0);
                quadratic.set(i, j, entry);
                quadratic.set(j, i, entry);
            }
        }
    }

    @Override
    public boolean solve(List<Row> rows, double[] gradient, double[] step) {
        List<Side> sides = new ArrayList<>();
        for (Row row : rows) {
            row.multiplier = 0;
            double weight = row.steepness > 0 ? 1 / row.steepness : 1;
            sides.add(new Side(row, weight));
            if (row.equality) {
                sides.add(new Side(row, -weight));
            }
        }
        if (isShort(step)) {
            List<Side> near = sides.stream()
                    .filter(side -> side.weight() * side.row().value >= -SHORT)
                    .toList();
            if (solve(near, gradient, step, 1 / SHORT, Row.ROUNDING) && isShort(step)) {
                return true;
            }
            rows.forEach(row -> row.multiplier = 0);
        }
        return solve(sides, gradient, step, 1, Row.ROUNDING) || solve(sides, gradient, step, 1, Row.CONTRADICTION);
    }

    private static boolean isShort(double[] step) {
        return Arrays.stream(step).allMatch(entry -> Math.abs(entry) <= SHORT);
    }

    /** Solves for the step times a magnification, with each side loosened by a share of its size. */
    private boolean solve(List<Side> sides, double[] gradient, double[] step, double magnification, double slack) {
        ConvexSolver.Builder builder = ConvexSolver.newBuilder(step.length)
                .quadratic(quadratic)
                .linear(Arrays.stream(gradient)
                        .map(entry -> -magnification * entry)
                        .toArray());
        for (Side side : sides) {
            Row row = side.row();
            double[] normal = new double[step.length];
            for (int k = 0; k < row.support.length; k++) {
                normal[row.support[k]] = side.weight() * row.slope[k];
            }
            double room = Math.abs(side.weight()) * slack * row.size(0) - side.weight() * row.value;
            builder.inequality(magnification * room, normal);
        }
        options.iterations_abort = PIVOTS_PER_ROW * (sides.size() + step.length);
        Optimisation.Result result = builder.build(options).solve();
        if (!result.getState().isFeasible()) {
            return false;
        }
        Arrays.setAll(step, k -> result.doubleValue(k) / magnification);
        if (!sides.isEmpty()) {
            Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
            for (int k = 0; k < sides.size(); k++) {
                Side side = sides.get(k);
                side.row().multiplier += Math.max(0, multipliers.doubleValue(k)) * side.weight() / magnification;
            }
        }
        return true;
    }
}
