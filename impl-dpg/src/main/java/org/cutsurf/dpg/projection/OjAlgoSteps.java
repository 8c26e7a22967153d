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

    OjAlgoSteps() {
        options.solution = NumberContext.ofPrecision(17);
        options.sparse = false;
    }

    /** One inequality of the programme: a row, or a side of an equality, times a weight that makes its slope 1. */
    private record Side(Row row, double weight) {}

    @Override
    public boolean solve(List<Row> rows, double[] hessian, boolean curved, double[] gradient, double[] step) {
        List<Side> sides = new ArrayList<>();
        for (Row row : rows) {
            double weight = row.steepness > 0 ? 1 / row.steepness : 1;
            sides.add(new Side(row, weight));
            if (row.equality) {
                sides.add(new Side(row, -weight));
            }
        }
        Programme programme = new Programme(rows, hessian, gradient, step);
        if (isShort(step)) {
            List<Side> near = sides.stream()
                    .filter(side -> side.weight() * side.row().value >= -SHORT)
                    .toList();
            if (programme.solve(near, 1 / SHORT, Row.ROUNDING) && isShort(step)) {
                return true;
            }
        }
        return programme.solve(sides, 1, Row.ROUNDING) || programme.solve(sides, 1, Row.CONTRADICTION);
    }

    private static boolean isShort(double[] step) {
        return Arrays.stream(step).allMatch(entry -> Math.abs(entry) <= SHORT);
    }

    /** The programme of one step. */
    private final class Programme {
        private final List<Row> rows;
        private final R064Store quadratic;
        private final double[] gradient;
        private final double[] step;

        Programme(List<Row> rows, double[] hessian, double[] gradient, double[] step) {
            this.rows = rows;
            this.gradient = gradient;
            this.step = step;
            quadratic = R064Store.FACTORY.make(step.length, step.length);
            for (int i = 0; i < step.length; i++) {
                for (int j = 0; j <= i; j++) {
                    quadratic.set(i, j, hessian[i * (i + 1) / 2 + j]);
                    quadratic.set(j, i, hessian[i * (i + 1) / 2 + j]);
                }
            }
        }

        /** Solves for the step times a magnification, with each side loosened by a share of its size. */
        boolean solve(List<Side> sides, double magnification, double slack) {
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
            rows.forEach(row -> row.multiplier = 0);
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
}
