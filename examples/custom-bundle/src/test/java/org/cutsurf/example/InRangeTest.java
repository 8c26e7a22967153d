package org.cutsurf.example;

import java.util.Map;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.conformance.ConstraintTypeConformance;

class InRangeTest extends ConstraintTypeConformance {
    @Override
    protected ConstraintType type() {
        return new InRange();
    }

    @Override
    protected Map<String, String> arguments() {
        return Map.of("x", "x1", "y", "x2", "track-x", "cos(y)", "track-y", "sin(y)", "range", "3");
    }
}
