package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.graph.Op;

/** Runs a tape on many scenarios at once, and keeps the columns that do not depend on the decision. */
final class ColumnSampler implements Profile.Sampler {
    private final ScenarioTape tape;
    private final double[][] coordinates;

    /** By step: the columns that are free of x and that a step which is not reads. Empty until the first sample. */
    private double[][] kept = {};

    ColumnSampler(ScenarioTape tape, double[][] coordinates) {
        this.tape = tape;
        this.coordinates = coordinates;
    }

    @Override
    public void sample(Profile profile, double[] values) {
        FoldedProfile folded = (FoldedProfile) profile;
        boolean first = kept.length == 0;
        double[][] columns = first ? new double[tape.size()][] : kept.clone();
        for (int step = 0; step < columns.length; step++) {
            if (first || tape.dependsOnX[step]) {
                columns[step] = column(folded, step, columns, values.length);
            }
        }
        if (first) {
            keep(columns);
        }
        System.arraycopy(columns[tape.result()], 0, values, 0, values.length);
        for (int sample = 0; sample < values.length; sample++) {
            if (Double.isNaN(values[sample])) {
                double[] y = new double[coordinates.length];
                for (int k = 0; k < y.length; k++) {
                    y[k] = coordinates[k][sample];
                }
                values[sample] = profile.value(y);
            }
        }
    }

    private double[] column(FoldedProfile profile, int step, double[][] columns, int count) {
        if (tape.ops[step] == Op.UNCERTAIN) {
            return coordinates[tape.coordinate(step)];
        }
        double[] column = new double[count];
        if (step == ScenarioTape.ONE) {
            Arrays.fill(column, 1);
        } else if (tape.ops[step] == Op.SUM) {
            for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
                double coefficient = profile.coefficients().rounded[slot];
                double[] operand = columns[tape.operands[slot]];
                for (int sample = 0; sample < count; sample++) {
                    column[sample] += coefficient * operand[sample];
                }
            }
        } else {
            for (int sample = 0; sample < count; sample++) {
                column[sample] = profile.points().valueOf(step, columns, sample);
            }
        }
        return column;
    }

    private void keep(double[][] columns) {
        kept = new double[columns.length][];
        if (!tape.dependsOnX[tape.result()]) {
            kept[tape.result()] = columns[tape.result()];
        }
        for (int step = 0; step < columns.length; step++) {
            for (int slot = tape.starts[step]; tape.dependsOnX[step] && slot < tape.starts[step + 1]; slot++) {
                if (!tape.dependsOnX[tape.operands[slot]]) {
                    kept[tape.operands[slot]] = columns[tape.operands[slot]];
                }
            }
        }
    }
}
