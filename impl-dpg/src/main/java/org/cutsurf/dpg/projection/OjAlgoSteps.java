package org.cutsurf.dpg.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.type.context.NumberContext;

/** Hands each step to ojAlgo's convex solver. The only class of this bundle that loads ojAlgo. */
final class OjAlgoSteps implements StepSolver {
    /** Rows are loosened by this share of their size, so that rounding cannot empty a set without an interior. */
    private static final double SLACK = 2e-13;

    private final Optimisation.Options options = new Optimisation.Options();

    OjAlgoSteps() {
        options.solution = NumberContext.ofPrecision(17);
        options.sparse = false;
    }

    @Override
    public boolean solve(List<Row> rows, double[] hessian, boolean curved, double[] gradient, double[] step) {
        int dimension = step.length;
        R064Store quadratic = R064Store.FACTORY.make(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j <= i; j++) {
                quadratic.set(i, j, hessian[i * (i + 1) / 2 + j]);
                quadratic.set(j, i, hessian[i * (i + 1) / 2 + j]);
            }
        }
        ConvexSolver.Builder builder = ConvexSolver.newBuilder(dimension)
                .quadratic(quadratic)
                .linear(Arrays.stream(gradient).map(entry -> -entry).toArray());
        List<Row> posed = new ArrayList<>();
        for (Row row : rows) {
            row.multiplier = 0;
            if (row.steepness == 0) {
                if (row.equality ? row.value != 0 : row.value > 0) {
                    return false;
                }
                continue;
            }
            double[] normal = new double[dimension];
            for (int k = 0; k < row.support.length; k++) {
                normal[row.support[k]] = row.slope[k] / row.steepness;
            }
            if (row.equality) {
                builder.equality(-row.value / row.steepness, normal);
            } else {
                builder.inequality((SLACK * row.size(0) - row.value) / row.steepness, normal);
            }
            posed.add(row);
        }
        Optimisation.Result result = builder.build(options).solve();
        if (!result.getState().isFeasible()) {
            return false;
        }
        Arrays.setAll(step, result::doubleValue);
        // ojAlgo lists the equalities' multipliers first, which is also the order of the rows.
        Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
        for (int k = 0; k < posed.size(); k++) {
            Row row = posed.get(k);
            double multiplier = multipliers.doubleValue(k) / row.steepness;
            row.multiplier = row.equality ? multiplier : Math.max(0, multiplier);
        }
        return true;
    }
}
