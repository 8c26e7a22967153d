package org.cutsurf.newton.kkt;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Network;
import org.cutsurf.sparse.LdlFactor;
import org.cutsurf.sparse.SymbolicFactor;

/**
 * A symmetric system over the unknowns of all blocks, whose pivots have known signs.
 *
 * <pre>
 * agent 1's interior                    |  .
 *                agent 2's interior     |  .
 * --------------------------------------+--------
 *   .                 .                 | border
 * </pre>
 *
 * <p>Each agent factors its interior, and adds what that leaves on the border to a sum. A solution takes two sums: one
 * for the border's right-hand side, and one for what the solution leaves of it.
 */
public final class KktSystem {
    /** The factors may take this share of the heap. The problem itself and the iterates need the rest. */
    private static final double HEAP_SHARE = 0.75;

    private static final int[] NO_ENTRIES = {};

    private enum Sum {
        STOPPED,
        FLOPS,
        ENTRIES
    }

    private record Analysis(Pattern pattern, SymbolicFactor symbolic) {
        Analysis(Pattern pattern) {
            this(pattern, SymbolicFactor.of(pattern.size, pattern.interior, pattern.rows, pattern.columns));
        }
    }

    /** Where a block's remainder lies on the border. Agents that are alike have the same, and share its places. */
    private record Footprint(SymbolicFactor symbolic, IntBuffer border, int borderSize) {
        long[] keys() {
            int[] rows = symbolic.remainderRows();
            int[] columns = symbolic.remainderColumns();
            long[] keys = new long[rows.length];
            for (int k = 0; k < keys.length; k++) {
                keys[k] = BorderPattern.key(borderSize, border.get(rows[k]), border.get(columns[k]));
            }
            return keys;
        }
    }

    private final Blocks blocks;
    private final KktBlock[] parts;
    private final Analysis[] analyses;
    private final int borderEntries;
    private double solvesPerFactor;
    private boolean isAnticipated;

    /**
     * Orders each block, and agrees on the border's pattern. Collective.
     *
     * @param earlier a system whose orderings serve again for the blocks that have kept their pattern
     * @param heap in bytes
     * @throws BadInputException if the factors will not fit in memory
     */
    public KktSystem(Blocks blocks, Optional<KktSystem> earlier, long heap) {
        this.blocks = blocks;
        analyses = new Analysis[blocks.count()];
        Map<Pattern, Analysis> known = new ConcurrentHashMap<>();
        earlier.ifPresent(system -> Arrays.stream(system.analyses).forEach(old -> known.put(old.pattern, old)));
        blocks.network().forEachAgent(agent -> {
            Pattern pattern = new Pattern(blocks.program(agent), NO_ENTRIES, NO_ENTRIES);
            analyses[agent] = known.computeIfAbsent(pattern, Analysis::new);
        });
        requireMemory(Arrays.copyOf(analyses, blocks.common()), heap);
        BorderPattern border = BorderPattern.agree(
                blocks.network(), blocks.borderSize(), agent -> footprint(agent).keys());
        borderEntries = border.keys().length;
        analyses[blocks.common()] = known.computeIfAbsent(
                new Pattern(blocks.program(blocks.common()), border.rows(), border.columns()), Analysis::new);
        requireMemory(analyses, heap);
        parts = new KktBlock[blocks.count()];
        Map<Footprint, int[]> places = new ConcurrentHashMap<>();
        blocks.forEach(block -> parts[block] = new KktBlock(
                blocks.program(block),
                analyses[block].pattern,
                new LdlFactor(analyses[block].symbolic),
                places.computeIfAbsent(footprint(block), each -> border.placesOf(each.keys()))));
    }

    private Footprint footprint(int block) {
        return new Footprint(
                analyses[block].symbolic, IntBuffer.wrap(blocks.program(block).border()), blocks.borderSize());
    }

    private static void requireMemory(Analysis[] analyses, long heap) {
        long bytes = 0;
        long nonzeros = 0;
        for (Analysis analysis : analyses) {
            bytes += analysis.symbolic.bytes();
            nonzeros += analysis.symbolic.nonzeros();
        }
        if (bytes > HEAP_SHARE * heap) {
            throw new BadInputException("the factor of the Newton system has " + nonzeros + " nonzeros and needs "
                    + (bytes >> 20) + " MB, which is too much for a heap of " + (heap >> 20)
                    + " MB; give Java more with -Xmx, for instance in CUTSURF_JAVA_OPTS");
        }
    }

    /** Returns one block's part. */
    public KktBlock block(int block) {
        return parts[block];
    }

    /**
     * Factors the matrix, and starts a solution. Collective.
     *
     * @param fill writes a block's matrix and right-hand side
     * @return false if some agent was stopped, in which case there is no factor
     */
    public boolean factorAndForward(IntConsumer fill, BooleanSupplier stop) {
        Network network = blocks.network();
        // Processes must not differ in the common block, so only a process that is alone may give it up.
        BooleanSupplier commonStop = network.hosted() == network.agents().size() ? stop : () -> false;
        Totals totals = blocks.sumWithMatrix(borderEntries, (block, port) -> {
            fill.accept(block);
            port.add(Sum.FLOPS, analyses[block].symbolic.flops());
            port.add(Sum.ENTRIES, (double) analyses[block].symbolic.nonzeros() + parts[block].values.length);
            if (parts[block].factor(port, block == blocks.common() ? commonStop : stop)) {
                parts[block].forward(port);
            } else {
                port.add(Sum.STOPPED, 1);
            }
        });
        // A solve has four operations for each entry, and they run at a quarter of a dense factor's speed.
        solvesPerFactor = totals.sum(Sum.FLOPS) / (16 * totals.sum(Sum.ENTRIES));
        return totals.sum(Sum.STOPPED) == 0;
    }

    /** Returns roughly how many solutions cost as much as the last factor did; the same on every process. */
    public double solvesPerFactor() {
        return solvesPerFactor;
    }

    /** Starts a solution for another right-hand side, which {@code fill} writes. Collective. */
    public void forward(IntConsumer fill) {
        blocks.sum(1, (block, port) -> {
            fill.accept(block);
            parts[block].forward(port);
        });
    }

    /** Completes a vector of an agent's block, once the common block has its own. */
    private void backward(int block, double[] vector, double[] ofCommon) {
        if (block != blocks.common()) {
            blocks.copyBorder(ofCommon, block, vector);
            parts[block].backward(vector);
        }
    }

    private void completeSolution(int block) {
        backward(block, parts[block].solution, parts[blocks.common()].solution);
    }

    void completeCorrection(int block) {
        backward(block, parts[block].correction, parts[blocks.common()].correction);
    }

    /** Completes the solution that was started, and lets each block go on from it. That takes no sum. */
    public void backward(IntConsumer use) {
        blocks.forEach(block -> {
            completeSolution(block);
            use.accept(block);
        });
    }

    /** Does the same, and lets each block add to a sum from it. Collective. */
    public Totals backwardAndSum(Blocks.Step measure) {
        return blocks.sum(0, (block, port) -> {
            completeSolution(block);
            measure.run(block, port);
        });
    }

    /**
     * Does the same, and works out the solution's error in that sum. Collective.
     *
     * @param anticipating whether {@link #correct} is likely to follow, which then takes one sum less
     */
    public Totals backwardAndCheck(boolean anticipating, Blocks.Step measure) {
        isAnticipated = anticipating;
        return blocks.sum(anticipating ? 2 : 1, (block, port) -> {
            completeSolution(block);
            parts[block].measureError(port);
            measure.run(block, port);
            if (anticipating) {
                parts[block].forwardError(port, 1);
            }
        });
    }

    /** Takes one step of plain iterative refinement after {@link #backwardAndCheck}, and measures again. Collective. */
    public Totals correct(Blocks.Step measure) {
        if (!isAnticipated) {
            blocks.sum(1, (block, port) -> parts[block].forwardError(port, 0));
        }
        return blocks.sum(1, (block, port) -> {
            completeCorrection(block);
            KktBlock part = parts[block];
            for (int u = 0; u < part.solution.length; u++) {
                part.solution[u] += part.correction[u];
            }
            part.measureError(port);
            measure.run(block, port);
        });
    }

    /**
     * Improves the solution by conjugate residuals, and measures it again. Collective.
     *
     * @param primalTolerance the error that may be left in a variable's equation
     * @param dualTolerance the same for a multiplier's, which is its row
     * @param reduction by what factor the error should fall
     */
    public Totals refine(
            double primalTolerance, double dualTolerance, double reduction, int mostSteps, Blocks.Step measure) {
        return new Refinement(blocks, this, 1 / primalTolerance, 1 / dualTolerance).run(reduction, mostSteps, measure);
    }
}
