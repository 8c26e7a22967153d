package org.cutsurf.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cutsurf.sparse.LdlFactor;
import org.cutsurf.sparse.SymbolicFactor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The sparse factorisation on a full matrix, with the assembly from triplets. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up
public class DenseFactor {
    @Param("2000")
    public int size;

    private LdlFactor factor;
    private double[] values;
    private double[] diagonal;
    private double[] leastPivots;

    @Setup
    public void analyse() {
        int[] rows = new int[size * (size - 1) / 2];
        int[] columns = new int[rows.length];
        for (int column = 0, k = 0; column < size; column++) {
            for (int row = column + 1; row < size; row++, k++) {
                rows[k] = row;
                columns[k] = column;
            }
        }
        factor = new LdlFactor(SymbolicFactor.of(size, size, rows, columns));
        values = new Random(1).doubles(rows.length).toArray();
        diagonal = new double[size];
        leastPivots = new double[size];
        Arrays.fill(diagonal, size);
        Arrays.fill(leastPivots, 1e-9);
    }

    @Benchmark
    public int factor() {
        return factor.factor(values, diagonal, leastPivots);
    }
}
