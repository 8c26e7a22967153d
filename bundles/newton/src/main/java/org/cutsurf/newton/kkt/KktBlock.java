package org.cutsurf.newton.kkt;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cutsurf.newton.program.Program;
import org.cutsurf.sparse.LdlFactor;

/** One block's part of the system. Its owner fills the matrix and the right-hand side, and reads the solution. */
public final class KktBlock {
    public final Pattern pattern;

    /** One for each entry of the pattern. */
    public final double[] values;

    public final double[] diagonal;

    /** The sign and the least size of each pivot. */
    public final double[] leastPivots;

    /** On the border, an agent's right-hand side is added to the common block's. */
    public final double[] rightSide;

    public final double[] solution;

    /** What the solution leaves of the right-hand side; complete in the interior. */
    public final double[] error;

    /** The factor's answer to the right-hand side, or to the error. */
    final double[] correction;

    private final Program program;
    private final LdlFactor factor;
    private final int[] remainderPlaces;

    KktBlock(Program program, Pattern pattern, LdlFactor factor, int[] remainderPlaces) {
        this.program = program;
        this.pattern = pattern;
        this.factor = factor;
        this.remainderPlaces = remainderPlaces;
        values = new double[pattern.rows.length];
        diagonal = new double[program.size()];
        leastPivots = new double[program.size()];
        rightSide = new double[program.size()];
        solution = new double[program.size()];
        error = new double[program.size()];
        correction = new double[program.size()];
    }

    /** Eliminates the interior, and sends what that leaves. Returns false if it was stopped. */
    boolean factor(Port port, BooleanSupplier stop) {
        port.receiveMatrix(values, pattern.received);
        if (factor.factor(values, diagonal, leastPivots, stop) < 0) {
            return false;
        }
        port.sendMatrix(remainderPlaces, factor.remainder());
        return true;
    }

    void forward(Port port, int vector, boolean refining) {
        System.arraycopy(refining ? error : rightSide, 0, correction, 0, correction.length);
        if (refining) {
            // The common block has had this part of the error already.
            Arrays.fill(correction, program.interior(), correction.length, 0);
        }
        port.receive(vector, correction);
        factor.forward(correction);
        port.send(vector, correction);
    }

    void backward() {
        factor.backward(correction);
    }

    /** Writes the product of the block's own entries with a vector. */
    void multiply(double[] vector, double[] product) {
        for (int u = 0; u < vector.length; u++) {
            product[u] = diagonal[u] * vector[u];
        }
        pattern.multiply(values, 0, pattern.received, vector, product);
    }

    void measureError(Port port) {
        multiply(solution, error);
        for (int u = 0; u < solution.length; u++) {
            error[u] = rightSide[u] - error[u];
        }
        port.complete(0, error);
    }
}
