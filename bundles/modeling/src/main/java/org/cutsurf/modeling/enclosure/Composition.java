package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Op;
import org.jspecify.annotations.Nullable;

/** Shows a function affine, convex or concave in some coordinates of y, by the rules of composition. */
final class Composition {
    static final int CONVEX = 1;
    static final int CONCAVE = 2;
    static final int AFFINE = CONVEX | CONCAVE;

    /** Affine, and free of the coordinates. */
    private static final int STILL = AFFINE | 4;

    private static final int UNKNOWN = 0;

    private final ScenarioTape tape;
    private final int[] kinds;

    /** Null if signs must not be used, so that what is shown holds at every decision. */
    private final @Nullable BoxEvaluation box;

    private Composition(ScenarioTape tape, @Nullable BoxEvaluation box) {
        this.tape = tape;
        this.box = box;
        kinds = new int[tape.size()];
    }

    /** Tells whether the function is of a kind in some coordinates, which are in ascending order. */
    static boolean shows(int kind, ScenarioTape tape, int[] coordinates, @Nullable BoxEvaluation box) {
        Composition composition = new Composition(tape, box);
        for (int step = 0; step < tape.size(); step++) {
            boolean moves =
                    tape.ops[step] == Op.UNCERTAIN && Arrays.binarySearch(coordinates, tape.coordinate(step)) >= 0;
            composition.kinds[step] = moves ? AFFINE : composition.kindOf(step);
        }
        return (composition.kinds[tape.result()] & kind) == kind;
    }

    /** A step is convex if it is so in its moving operands, and each of them passes that on. */
    private int kindOf(int step) {
        int moving = 0;
        int passed = AFFINE;
        for (int slot = tape.starts[step]; slot < tape.starts[step + 1]; slot++) {
            if (kinds[tape.operands[slot]] != STILL) {
                moving++;
                passed &= passedOn(step, slot);
            }
        }
        return moving == 0 ? STILL : passed & ownKind(step, moving);
    }

    private int passedOn(int step, int slot) {
        int kind = kinds[tape.operands[slot]];
        if (kind == AFFINE || kind == UNKNOWN || box == null) {
            return kind == AFFINE ? AFFINE : UNKNOWN;
        }
        Interval slope = tape.ops[step] == Op.NORM ? box.range(tape.operands[slot]) : box.partial(step, slot);
        return (slope.lower() >= 0 ? kind : UNKNOWN) | (slope.upper() <= 0 ? AFFINE ^ kind : UNKNOWN);
    }

    private int ownKind(int step, int moving) {
        Op op = tape.ops[step];
        boolean binary = op == Op.PRODUCT || op == Op.QUOTIENT || op == Op.RAISE;
        if (binary && moving == 2) {
            return UNKNOWN;
        }
        if (op == Op.SUM || op == Op.PRODUCT || (op == Op.QUOTIENT && kinds[tape.second(step)] == STILL)) {
            return AFFINE;
        }
        if (box == null) {
            return UNKNOWN;
        }
        return switch (op) {
            case MAX, NORM -> CONVEX;
            case QUOTIENT -> bySign(box.range(step));
            case RAISE -> {
                Interval exponent = box.range(tape.second(step));
                Interval bend = exponent.times(exponent.minus(Interval.of(1)));
                boolean positive = box.range(tape.first(step)).lower() >= 0;
                yield !positive ? UNKNOWN : kinds[tape.first(step)] == STILL ? CONVEX : bySign(bend);
            }
            default -> bySign(box.bend(step));
        };
    }

    private static int bySign(Interval curvature) {
        return (curvature.lower() >= 0 ? CONVEX : UNKNOWN) | (curvature.upper() <= 0 ? CONCAVE : UNKNOWN);
    }
}
