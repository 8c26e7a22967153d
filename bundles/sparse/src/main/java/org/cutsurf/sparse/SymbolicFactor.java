package org.cutsurf.sparse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What follows from the pattern of a symmetric matrix alone: an order of elimination with little fill, and the pattern
 * and cost of the factor.
 *
 * <p>The first unknowns are the <em>interior</em>, and are eliminated. The others are the <em>border</em>, on which the
 * elimination leaves a Schur complement, the <em>remainder</em>.
 *
 * <p>It is immutable, and any number of {@link LdlFactor}s on any threads may share it. Nothing as large as the factor
 * is allocated before an {@link LdlFactor} or the remainder's pattern is asked for, so {@link #bytes()} can be used to
 * refuse a matrix.
 */
public final class SymbolicFactor {

    private final long nonzeros;
    private final long bytes;
    private final double flops;

    /** Dropped once the schedule has been made from it. */
    private @Nullable Analysis analysis;

    private volatile @Nullable Schedule schedule;

    private record Analysis(Graph graph, EliminationTree tree, Supernodes supernodes, int[] rows, int[] columns) {

        Schedule schedule() {
            return new Schedule(new Layout(graph, tree, supernodes), tree.column, rows, columns);
        }
    }

    private SymbolicFactor(Analysis analysis) {
        this.analysis = analysis;
        EliminationTree tree = analysis.tree();
        int size = analysis.graph().size();
        long entries = 0;
        double operations = 0;
        double border = size - tree.interior;
        int[] start = analysis.graph().start();
        double remainder = border + 0.5 * (start[size] - start[tree.interior]);
        for (int j = 0; j < tree.interior; j++) {
            double below = tree.below[j];
            entries += tree.below[j] + 1L;
            operations += below * (below + 2);
            if (tree.parent[j] == tree.interior) {
                remainder += below * (below - 1) / 2;
            }
        }
        nonzeros = entries;
        flops = operations;
        bytes = Double.BYTES * (analysis.supernodes().stored + (long) Math.min(remainder, border * (border + 1) / 2));
    }

    /**
     * Analyses a pattern that is given as triplets. An entry off the diagonal may be in either triangle, and repeated
     * entries add up. The whole diagonal is in the pattern, whether it is listed or not.
     *
     * @param size the number of unknowns
     * @param eliminated the number of unknowns in the interior, from 0 to {@code size}
     * @param rows the row of each triplet
     * @param columns the column of each triplet
     * @throws IllegalArgumentException if an index is out of range, or the arrays differ in length
     */
    public static SymbolicFactor of(int size, int eliminated, int[] rows, int[] columns) {
        if (eliminated < 0 || eliminated > size) {
            throw new IllegalArgumentException("cannot eliminate " + eliminated + " of " + size + " unknowns");
        }
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(rows.length + " rows do not match " + columns.length + " columns");
        }
        Graph graph = Graph.of(size, rows, columns);
        EliminationTree tree = new EliminationTree(graph, MinimumDegree.order(graph, eliminated));
        return new SymbolicFactor(new Analysis(graph, tree, new Supernodes(tree), rows.clone(), columns.clone()));
    }

    /** Returns the number of entries in the interior's columns of the factor, with the diagonal. */
    public long nonzeros() {
        return nonzeros;
    }

    /** Returns a bound on the memory for the values of one {@link LdlFactor}, its remainder included. */
    public long bytes() {
        return bytes;
    }

    /** Returns the number of additions and multiplications in one factorisation. */
    public double flops() {
        return flops;
    }

    /**
     * Returns the row of each entry in the remainder's lower triangle, counted from the border's start. The entries are
     * sorted by column and then by row. They are the border's diagonal, its own entries and the fill, and no others.
     */
    public int[] remainderRows() {
        return schedule().layout.remainder.rows().clone();
    }

    /** Returns the column of each entry of {@link #remainderRows()}. */
    public int[] remainderColumns() {
        return schedule().layout.remainder.columns();
    }

    Schedule schedule() {
        Schedule made = schedule;
        return made != null ? made : makeSchedule();
    }

    private synchronized Schedule makeSchedule() {
        if (analysis != null) {
            schedule = analysis.schedule();
            analysis = null;
        }
        return Objects.requireNonNull(schedule);
    }
}
