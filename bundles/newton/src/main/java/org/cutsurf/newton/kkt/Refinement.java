package org.cutsurf.newton.kkt;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.newton.program.Program;

/**
 * Improves a solution by the method of generalised conjugate residuals, with the factor as its preconditioner.
 *
 * <p>Where pivots had to be replaced, the factor is wrong in a few directions. Plain iterative refinement then stalls,
 * but this removes about one such direction with each step, and never makes the error worse. A step takes two sums.
 */
final class Refinement {
    private enum Sum {
        ERROR,
        IMAGE,
        GAIN
    }

    /** The products of the newest image with the earlier ones. They share the sums above, which they follow. */
    private static final int FIRST_PRODUCT = Sum.values().length;

    static final int MOST_STEPS = Totals.SUMS - FIRST_PRODUCT;

    /** A correction, and its image under the matrix. The images are orthonormal. */
    private record Direction(double[] correction, double[] image) {}

    private final Blocks blocks;
    private final KktSystem system;
    private final double primalWeight;
    private final double dualWeight;
    private final List<List<Direction>> directions = new ArrayList<>();
    private double[] products = {};
    private double length;
    private double multiple;

    /** Takes the weights of a variable's error and of a multiplier's in the norm that is minimised. */
    Refinement(Blocks blocks, KktSystem system, double primalWeight, double dualWeight) {
        this.blocks = blocks;
        this.system = system;
        this.primalWeight = primalWeight;
        this.dualWeight = dualWeight;
        for (int block = 0; block < blocks.count(); block++) {
            directions.add(new ArrayList<>(2));
        }
    }

    /** Reduces the error by a factor if it can, and then measures the solution. Collective. */
    Totals run(double reduction, int mostSteps, Blocks.Step measure) {
        double[] squares = new double[Math.min(mostSteps, MOST_STEPS) + 1];
        for (int step = 0; step + 1 < squares.length; step++) {
            blocks.sum(1, (block, port) -> {
                take(block);
                system.block(block).forwardError(port, 0);
            });
            Totals sums = blocks.sum(1, this::extend);
            products = new double[step];
            double square = sums.sum(Sum.IMAGE);
            for (int k = 0; k < step; k++) {
                products[k] = sums.sum(FIRST_PRODUCT + k);
                square -= products[k] * products[k];
            }
            boolean isNew = square > 1e-12 * sums.sum(Sum.IMAGE) && Double.isFinite(square);
            length = isNew ? Math.sqrt(square) : 0;
            multiple = isNew ? sums.sum(Sum.GAIN) / length : 0;
            squares[step] = sums.sum(Sum.ERROR);
            squares[step + 1] = squares[step] - multiple * multiple;
            boolean hasStalled = step >= 2 && squares[step + 1] > squares[step - 2] / 2;
            if (!isNew || hasStalled || squares[step + 1] * reduction * reduction <= squares[0]) {
                break;
            }
        }
        return blocks.sum(1, (block, port) -> {
            take(block);
            system.block(block).measureError(port);
            measure.run(block, port);
        });
    }

    /** Completes the factor's answer to the error, and compares its image with the earlier ones. */
    private void extend(int block, Port port) {
        KktBlock part = system.block(block);
        system.completeCorrection(block);
        double[] image = new double[part.correction.length];
        part.multiply(part.correction, image);
        port.complete(0, image);
        Program program = blocks.program(block);
        List<Direction> known = directions.get(block);
        port.add(Sum.ERROR, product(program, part.error, part.error));
        port.add(Sum.IMAGE, product(program, image, image));
        port.add(Sum.GAIN, product(program, image, part.error));
        for (int k = 0; k < known.size(); k++) {
            port.add(FIRST_PRODUCT + k, product(program, image, known.get(k).image));
        }
        known.add(new Direction(part.correction.clone(), image));
    }

    private double product(Program program, double[] a, double[] b) {
        double ofPrimal = 0;
        double ofDual = 0;
        for (int u = 0; u < program.interior(); u++) {
            if (program.roles()[u].isPrimal()) {
                ofPrimal += a[u] * b[u];
            } else {
                ofDual += a[u] * b[u];
            }
        }
        return primalWeight * primalWeight * ofPrimal + dualWeight * dualWeight * ofDual;
    }

    /** Makes the newest direction orthonormal to the others, and moves the solution along it. */
    private void take(int block) {
        if (length == 0) {
            return;
        }
        List<Direction> known = directions.get(block);
        Direction newest = known.get(products.length);
        for (int k = 0; k < products.length; k++) {
            addScaled(newest.correction, -products[k], known.get(k).correction);
            addScaled(newest.image, -products[k], known.get(k).image);
        }
        for (int u = 0; u < newest.image.length; u++) {
            newest.correction[u] /= length;
            newest.image[u] /= length;
        }
        addScaled(system.block(block).solution, multiple, newest.correction);
        addScaled(system.block(block).error, -multiple, newest.image);
    }

    private static void addScaled(double[] sum, double factor, double[] vector) {
        for (int u = 0; u < sum.length; u++) {
            sum[u] += factor * vector[u];
        }
    }
}
