package org.cutsurf.formats.model;

import org.cutsurf.api.problem.Variable;

/** A row of an MPS file, whose limits follow from its type, its right-hand side and its range together. */
final class MpsRow {
    final Row row;
    final char type;

    /** NaN until the file gives it. */
    double rightHandSide = Double.NaN;

    /** NaN until the file gives it. */
    double range = Double.NaN;

    MpsRow(Row row, char type) {
        this.row = row;
        this.type = type;
    }

    void setLimits() {
        if (type == 'N') {
            return;
        }
        double side = Double.isNaN(rightHandSide) ? 0 : rightHandSide;
        boolean ranged = !Double.isNaN(range);
        boolean open = ranged ? Math.abs(range) >= Variable.NO_BOUND : type != 'E';
        double width = ranged ? Math.abs(range) : 0;
        if (type == 'L' || (type == 'E' && range < 0)) {
            row.lower = open ? Double.NEGATIVE_INFINITY : side - width;
            row.upper = side;
        } else {
            row.lower = side;
            row.upper = open ? Double.POSITIVE_INFINITY : side + width;
        }
    }
}
