package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * A supernode, copied so that each column is an array indexed by row. Java's compiler vectorises a loop only if all its
 * arrays have the same index, which the packed columns of a factor cannot offer.
 */
final class Panel {

    /** The number of source columns that are collected before they are applied together. */
    private static final int BATCH = 64;

    /** So many rows of four sources and a target fit in the first-level cache. */
    private static final int BLOCK_ROWS = 640;

    private final double[][] columns = new double[Supernodes.MAX_WIDTH][0];
    private final double[][] sources = new double[BATCH][0];
    private final double[] sourcePivots = new double[BATCH];
    private final double[] ownPivots = new double[Supernodes.MAX_WIDTH];
    private int width;
    private int height;
    private int collected;

    void load(double[] packed, int from, int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        collected = 0;
        for (int j = 0, next = from; j < width; next += height - j, j++) {
            System.arraycopy(packed, next, withRoom(columns, j), j, height - j);
        }
    }

    void store(double[] packed, int from) {
        for (int j = 0, next = from; j < width; next += height - j, j++) {
            System.arraycopy(columns[j], j, packed, next, height - j);
        }
    }

    private double[] withRoom(double[][] arrays, int index) {
        if (arrays[index].length < height) {
            arrays[index] = new double[height + height / 4];
        }
        return arrays[index];
    }

    /** Subtracts, by the next {@link #flush}, the pivot times the outer product of a sparse column. */
    void subtract(double pivot, double[] values, int from, int[] rows, int count) {
        double[] source = withRoom(sources, collected);
        if (count == height) {
            System.arraycopy(values, from, source, 0, count);
        } else {
            Arrays.fill(source, 0, height, 0);
            for (int i = 0; i < count; i++) {
                source[rows[i]] = values[from + i];
            }
        }
        sourcePivots[collected++] = pivot;
        if (collected == BATCH) {
            flush();
        }
    }

    void flush() {
        for (; collected % 4 != 0; collected++) {
            Arrays.fill(withRoom(sources, collected), 0, height, 0);
            sourcePivots[collected] = 0;
        }
        int blocks = (height + BLOCK_ROWS - 1) / BLOCK_ROWS;
        int rows = (height + blocks - 1) / blocks;
        for (int top = 0; top < height; top += rows) {
            for (int p = 0; p < collected; p += 4) {
                subtractFour(sources, sourcePivots, p, 0, top, Math.min(height, top + rows));
            }
        }
        collected = 0;
    }

    void factor(Pivots pivots, double[] leastPivots, int[] unknown, int firstColumn, double[] pivotTerms) {
        for (int group = 0; group < width; group += 4) {
            int end = Math.min(width, group + 4);
            for (int j = group; j < end; j++) {
                double[] column = columns[j];
                ownPivots[j] =
                        pivots.accept(column[j], leastPivots[unknown[firstColumn + j]], pivotTerms[firstColumn + j]);
                column[j] = ownPivots[j];
                DenseKernels.scale(column, 1 / ownPivots[j], j + 1, height);
                for (int k = j + 1; k < width; k++) {
                    pivotTerms[firstColumn + k] += Math.abs(ownPivots[j]) * column[k] * column[k];
                }
                for (int k = j + 1; k < end; k++) {
                    DenseKernels.subtract(columns[k], column, column[k] * ownPivots[j], k, height);
                }
            }
            if (end < width) {
                subtractFour(columns, ownPivots, group, end, 0, height);
            }
        }
    }

    private void subtractFour(double[][] from, double[] pivots, int p, int firstTarget, int top, int bottom) {
        double[] a0 = from[p];
        double[] a1 = from[p + 1];
        double[] a2 = from[p + 2];
        double[] a3 = from[p + 3];
        for (int j = firstTarget; j < width; j++) {
            double x0 = a0[j] * pivots[p];
            double x1 = a1[j] * pivots[p + 1];
            double x2 = a2[j] * pivots[p + 2];
            double x3 = a3[j] * pivots[p + 3];
            if (x0 != 0 || x1 != 0 || x2 != 0 || x3 != 0) {
                DenseKernels.subtract(columns[j], a0, a1, a2, a3, x0, x1, x2, x3, Math.max(top, j), bottom);
            }
        }
    }
}
