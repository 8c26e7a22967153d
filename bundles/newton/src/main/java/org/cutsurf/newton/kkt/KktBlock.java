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

    /** The factor's answer to the error; empty until a solution is refined. */
    double[] correction = {};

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

    /** Starts on the solution. */
    void forward(Port port) {
        System.arraycopy(rightSide, 0, solution, 0, solution.length);
        forward(port, 0, solution);
    }

    /** Starts on a correction, in one of the vectors of a sum. */
    void forwardError(Port port, int index) {
        if (correction.length == 0) {
            correction = new double[error.length];
        }
        // The common block has had the border's part of the error already.
        System.arraycopy(error, 0, correction, 0, program.interior());
        Arrays.fill(correction, program.interior(), correction.length, 0);
        forward(port, index, correction);
    }

    /** The common block has the whole right-hand side by its turn, and so goes all the way. */
    private void forward(Port port, int index, double[] vector) {
        port.receive(index, vector);
        factor.forward(vector);
        port.send(index, vector);
        if (port.isCommon()) {
            factor.backward(vector);
        }
    }

    void backward(double[] vector) {
        factor.backward(vector);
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
