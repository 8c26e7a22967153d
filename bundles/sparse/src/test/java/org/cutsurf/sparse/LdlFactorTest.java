package org.cutsurf.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

class LdlFactorTest {

    @Property(tries = 300, seed = "1")
    void recoversTheVectorThatMadeTheRightHandSide(
            @ForAll TestMatrix.Shape shape, @ForAll @IntRange(max = 400) int size, @ForAll long seed) {
        Random random = new Random(seed);
        assertSolves(TestMatrix.random(shape, size, random), random);
    }

    @Example
    void solvesADenseMatrixOfManyPanelsAndBlocks() {
        Random random = new Random(2);
        assertSolves(TestMatrix.dense(901, random), random);
    }

    private static void assertSolves(TestMatrix matrix, Random random) {
        LdlFactor factor = new LdlFactor(matrix.analyse(matrix.size()));
        double[] x = random.doubles(matrix.size(), -1, 1).toArray();
        double[] v = matrix.times(x);

        // What an earlier factorisation left behind must not matter.
        factor.factor(new double[matrix.values().length], matrix.diagonal(), matrix.leastPivots());
        assertThat(factor.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots()))
                .isZero();
        factor.solve(v);

        assertThat(v).containsExactly(x, within(1e-12));
    }

    @Property(tries = 300, seed = "3")
    void leavesTheSchurComplementOfDenseElimination(
            @ForAll TestMatrix.Shape shape, @ForAll @IntRange(max = 200) int size, @ForAll long seed) {
        Random random = new Random(seed);
        TestMatrix matrix = TestMatrix.random(shape, size, random);
        int interior = random.nextInt(size + 1);
        SymbolicFactor symbolic = matrix.analyse(interior);
        LdlFactor factor = new LdlFactor(symbolic);
        factor.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots());

        // Random values do not cancel, so the nonzeros of the dense result are the exact pattern.
        double[][] expected = matrix.afterEliminating(interior);
        int[] rows = symbolic.remainderRows();
        int[] columns = symbolic.remainderColumns();
        int k = 0;
        for (int j = interior; j < size; j++) {
            for (int i = j; i < size; i++) {
                if (expected[i][j] != 0) {
                    boolean same = rows[k] == i - interior
                            && columns[k] == j - interior
                            && Math.abs(factor.remainder()[k] - expected[i][j]) < 1e-11;
                    assertThat(same).as("entry %d, %d", i, j).isTrue();
                    k++;
                }
            }
        }
        assertThat(rows).hasSize(k);
        assertThat(symbolic.bytes()).isGreaterThanOrEqualTo(8 * (symbolic.nonzeros() + k));
    }

    @Property(tries = 200, seed = "4")
    void solvesAroundABorder(@ForAll TestMatrix.Shape shape, @ForAll @IntRange(max = 200) int size, @ForAll long seed) {
        Random random = new Random(seed);
        TestMatrix matrix = TestMatrix.random(shape, size, random);
        int interior = random.nextInt(size + 1);
        int border = size - interior;
        SymbolicFactor symbolic = matrix.analyse(interior);
        LdlFactor inner = new LdlFactor(symbolic);
        LdlFactor outer =
                new LdlFactor(SymbolicFactor.of(border, border, symbolic.remainderRows(), symbolic.remainderColumns()));
        inner.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots());
        outer.factor(inner.remainder(), new double[border], Arrays.copyOfRange(matrix.leastPivots(), interior, size));
        double[] x = random.doubles(size, -1, 1).toArray();
        double[] v = matrix.times(x);

        inner.forward(v);
        double[] reduced = Arrays.copyOfRange(v, interior, size);
        outer.solve(reduced);
        System.arraycopy(reduced, 0, v, interior, border);
        inner.backward(v);

        assertThat(v).containsExactly(x, within(1e-12));
    }

    @Property(tries = 30, seed = "5")
    void agreesWithOjAlgo(
            @ForAll TestMatrix.Shape shape, @ForAll @IntRange(min = 1, max = 150) int size, @ForAll long seed) {
        Random random = new Random(seed);
        TestMatrix matrix = TestMatrix.random(shape, size, random);
        double[][] entries = matrix.afterEliminating(0);
        R064CSC.Builder upper = R064CSC.newBuilder(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (entries[i][j] != 0) {
                    upper.set(j, i, entries[i][j]);
                }
            }
        }
        SparseQDLDL theirs = new SparseQDLDL();
        theirs.factor(upper.build());
        double[] v = random.doubles(size).toArray();
        double[] expected = theirs.solve(v.clone());

        LdlFactor factor = new LdlFactor(matrix.analyse(size));
        factor.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots());
        factor.solve(v);

        assertThat(v).containsExactly(expected, within(1e-12));
    }

    @Property(tries = 40, seed = "6")
    void hasTheSameBitsForAnyNumberOfThreads(
            @ForAll TestMatrix.Shape shape, @ForAll @IntRange(min = 200, max = 600) int size, @ForAll long seed) {
        Random random = new Random(seed);
        TestMatrix matrix = TestMatrix.random(shape, size, random);
        SymbolicFactor symbolic = matrix.analyse(size - random.nextInt(100));
        double[] least = matrix.leastPivots();
        for (int k = 0; k < size; k += 50) {
            least[k] = -least[k];
        }
        LdlFactor alone = new LdlFactor(symbolic);
        LdlFactor shared = new LdlFactor(symbolic);

        int bad = alone.factor(matrix.values(), matrix.diagonal(), least, Elimination.NEVER, 1);

        assertThat(shared.factor(matrix.values(), matrix.diagonal(), least, Elimination.NEVER, 3))
                .isEqualTo(bad)
                .isPositive();
        assertThat(shared.lower).isEqualTo(alone.lower);
        assertThat(shared.remainder()).isEqualTo(alone.remainder());
    }

    @Example
    void replacesPivotsOfTheWrongSignOrSize() {
        LdlFactor factor = new LdlFactor(SymbolicFactor.of(6, 6, new int[0], new int[0]));
        double[] v = {1, 1, 1, 1, 1, 1};

        int counted =
                factor.factor(new double[0], new double[] {4, -4, 0.5, 0.25, 0, 8}, new double[] {1, 1, 1, 1, -2, -1});
        factor.solve(v);

        // The third is raised to its least size too, but was not under half of it.
        assertThat(counted).isEqualTo(4);
        assertThat(v).containsExactly(0.25, 0.25, 1, 1, -0.5, -0.125);
    }

    @Example
    void stopsWhenToldAndCanStartAgain() {
        TestMatrix matrix = TestMatrix.dense(400, new Random(5));
        LdlFactor factor = new LdlFactor(matrix.analyse(400));
        double[] x = new Random(6).doubles(400).toArray();
        double[] v = matrix.times(x);

        assertThat(factor.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots(), () -> true, 1))
                .isEqualTo(-1);
        assertThat(factor.factor(matrix.values(), matrix.diagonal(), matrix.leastPivots(), () -> false))
                .isZero();
        factor.solve(v);

        assertThat(v).containsExactly(x, within(1e-12));
    }

    @Example
    void refusesToSolveAloneWithABorder() {
        LdlFactor factor = new LdlFactor(SymbolicFactor.of(2, 1, new int[0], new int[0]));

        assertThatIllegalStateException().isThrownBy(() -> factor.solve(new double[2]));
    }
}
