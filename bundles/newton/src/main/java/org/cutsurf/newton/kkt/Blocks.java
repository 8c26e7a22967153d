package org.cutsurf.newton.kkt;

import java.util.List;
import java.util.function.IntConsumer;
import org.cutsurf.api.network.Network;
import org.cutsurf.newton.program.Program;

/**
 * The blocks of one process, and their only way to one another. Each hosted agent has a block. The last one is the
 * common block, which holds the border: every agent could work it out from the sums, so a process does that once.
 */
public final class Blocks {
    private final Network network;
    private final List<Program> programs;

    /** Takes the hosted agents' programs, and then that of the common block. */
    public Blocks(Network network, List<Program> programs) {
        this.network = network;
        this.programs = programs;
    }

    /** What each block does for one sum. It may touch that block's data, and read the common block's. */
    @FunctionalInterface
    public interface Step {
        /** Does one block's part. */
        void run(int block, Port port);
    }

    /** Returns the number of blocks. */
    public int count() {
        return programs.size();
    }

    /** Returns the index of the common block. */
    public int common() {
        return programs.size() - 1;
    }

    /** Returns a block's program. */
    public Program program(int block) {
        return programs.get(block);
    }

    /** Runs local work for the common block, and then for the agents'. */
    public void forEach(IntConsumer work) {
        work.accept(common());
        network.forEachAgent(work);
    }

    /** Runs a step for the agents' blocks, sums what they send, and runs it for the common block. Collective. */
    public Totals sum(int vectors, Step step) {
        return reduce(new Totals(borderSize(), vectors, 0, false), step);
    }

    /** Does the same for one vector, of whose entries the greatest are taken. */
    public Totals greatest(Step step) {
        return reduce(new Totals(borderSize(), 1, 0, true), step);
    }

    Totals sumWithMatrix(int matrixEntries, Step step) {
        return reduce(new Totals(borderSize(), 1, matrixEntries, false), step);
    }

    private Totals reduce(Totals totals, Step step) {
        network.reduce(
                totals.summed(),
                totals.numbers,
                (agent, partial) -> step.run(agent, new Port(totals, partial, programs.get(agent), false)));
        step.run(common(), new Port(totals, totals.numbers, programs.get(common()), true));
        return totals;
    }

    /** Fills the border entries of a block's vector from the common block's. */
    public void copyBorder(double[] ofCommon, int block, double[] vector) {
        Program program = programs.get(block);
        int[] border = program.border();
        for (int k = 0; k < border.length; k++) {
            vector[program.interior() + k] = ofCommon[border[k]];
        }
    }

    int borderSize() {
        return programs.get(common()).size();
    }

    Network network() {
        return network;
    }
}
