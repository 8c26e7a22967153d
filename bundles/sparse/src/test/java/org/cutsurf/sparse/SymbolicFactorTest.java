package org.cutsurf.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SymbolicFactorTest {

    @Property(tries = 200, seed = "1")
    void countsTheEntriesThatEliminationInItsOrderMakes(
            @ForAll TestMatrix.Shape shape, @ForAll @IntRange(max = 120) int size, @ForAll long seed) {
        Random random = new Random(seed);
        TestMatrix matrix = TestMatrix.random(shape, size, random);
        int interior = random.nextInt(size + 1);
        SymbolicFactor symbolic = matrix.analyse(interior);
        int[] order = symbolic.schedule().layout.unknown;

        assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, size).toArray());
        double[][] eliminated = matrix.inOrder(order).afterEliminating(interior);
        long entries = Arrays.stream(eliminated)
                .flatMapToDouble(row -> Arrays.stream(row, 0, interior))
                .filter(value -> value != 0)
                .count();
        assertThat(symbolic.nonzeros()).isEqualTo(entries);
    }

    @Property(tries = 50, seed = "2")
    void ordersABinaryTreeWithoutFill(@ForAll @IntRange(min = 1, max = 500) int size) {
        int[] children = IntStream.range(1, size).toArray();
        int[] parents = Arrays.stream(children).map(child -> (child - 1) / 2).toArray();

        assertThat(SymbolicFactor.of(size, size, children, parents).nonzeros()).isEqualTo(2L * size - 1);
    }

    @Example
    void ordersAGridWithinTheFillOfNestedDissection() {
        int side = 128;
        List<int[]> edges = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            edges.add(new int[] {node, node % side == 0 ? node : node - 1});
            edges.add(new int[] {node, node < side ? node : node - side});
        }

        // The leading term of George's count is 31/4 n^2 log2(n). Row by row there would be n^3, or 2.4 times that.
        assertThat(TestMatrix.of(side * side, edges, new Random(3))
                        .analyse(side * side)
                        .nonzeros())
                .isLessThan(31L * side * side * 7 / 4);
    }

    @Example
    void eliminatesAChainTowardsItsBorder() {
        // Begun at the border's end, the chain would drag the border's three rows along its whole length.
        int length = 100;
        int[] rows = IntStream.range(1, length + 3).toArray();
        int[] columns =
                Arrays.stream(rows).map(row -> Math.min(row, length) - 1).toArray();

        assertThat(SymbolicFactor.of(length + 3, length, rows, columns).nonzeros())
                .isEqualTo(2L * length + 2);
    }

    @Example
    void sizesAFactorThatCouldNeverBeStored() {
        // One unknown joins all of the border, so the remainder is full.
        int border = 500_000;
        SymbolicFactor symbolic = SymbolicFactor.of(
                border + 1, 1, IntStream.rangeClosed(1, border).toArray(), new int[border]);

        assertThat(symbolic.bytes()).isEqualTo(8 * (border + 1 + border * (border + 1L) / 2));
    }

    @Example
    void refusesAnEntryOutsideTheMatrix() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SymbolicFactor.of(2, 2, new int[] {2}, new int[] {0}))
                .withMessage("entry (2, 0) is outside a matrix of size 2");
    }
}
