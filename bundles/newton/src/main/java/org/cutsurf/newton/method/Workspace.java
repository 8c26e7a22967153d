package org.cutsurf.newton.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.newton.kkt.Blocks;
import org.cutsurf.newton.kkt.KktSystem;
import org.cutsurf.newton.kkt.Port;
import org.cutsurf.newton.kkt.Totals;
import org.cutsurf.newton.program.Border;
import org.cutsurf.newton.program.Formulation;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.scaling.Equilibration;

/** The blocks of one restricted problem, with their ordered system. Every path on that problem works in it. */
public final class Workspace {
    final Session session;
    final List<Formulation> formulations;
    final Blocks blocks;
    final KktSystem system;
    private final Block[] all;

    /** Builds each agent's program as it now stands. Collective. */
    public Workspace(Session session, List<Formulation> formulations, Border border, Optional<Workspace> earlier) {
        this.session = session;
        this.formulations = formulations;
        Program[] programs = new Program[formulations.size() + 1];
        programs[formulations.size()] = border.program();
        session.network()
                .forEachAgent(agent -> programs[agent] = formulations.get(agent).program());
        blocks = new Blocks(session.network(), List.of(programs));
        system = new KktSystem(
                blocks, earlier.map(last -> last.system), Runtime.getRuntime().maxMemory());
        all = new Block[programs.length];
        all[blocks.common()] = new Block(
                border.program(),
                system.block(blocks.common()),
                Formulation.origin(session.problem().variables()),
                border.rowWeight());
        session.network()
                .forEachAgent(agent -> all[agent] = new Block(
                        programs[agent],
                        system.block(agent),
                        formulations.get(agent).newDecision(),
                        1));
    }

    Block block(int index) {
        return all[index];
    }

    Block common() {
        return all[blocks.common()];
    }

    /** Returns the size of a typical term of the cost, in the user's units. */
    public double costUnit() {
        return common().scaled.costUnit();
    }

    /**
     * Returns each hosted agent's decision in an answer. The shared variables that a single agent has had in its
     * interior go out to the others in one sum. Collective.
     */
    public List<double[]> decisions(Answer answer) {
        int shared = session.problem().variables().size();
        double[] published = new double[2 * shared];
        if (shared > common().program.interior() - session.problem().couplings().size()) {
            session.network().reduce(published.length, published, (agent, sum) -> publish(agent, answer, sum));
        }
        publish(blocks.common(), answer, published);
        double[][] decisions = new double[formulations.size()][];
        session.network().forEachAgent(agent -> {
            double[] x = formulations.get(agent).newDecision();
            int[] variables = all[agent].program.variables();
            for (int u = 0; u < variables.length; u++) {
                if (variables[u] >= shared) {
                    x[variables[u]] = answer.values()[agent][u];
                }
            }
            for (int j = 0; j < shared; j++) {
                x[j] = published[shared + j] > 0 ? published[j] : x[j];
            }
            decisions[agent] = x;
        });
        return List.of(decisions);
    }

    /** Adds the values of a block's own shared variables to the first half of a sum, and marks them in the second. */
    private void publish(int index, Answer answer, double[] sum) {
        Program program = all[index].program;
        for (int u = 0; u < program.interior(); u++) {
            int variable = program.variables()[u];
            if (variable >= 0 && variable < sum.length / 2) {
                sum[variable] += answer.values()[index][u];
                sum[sum.length / 2 + variable]++;
            }
        }
    }

    Totals sum(int vectors, BiConsumer<Block, Port> step) {
        return blocks.sum(vectors, (index, port) -> step.accept(all[index], port));
    }

    /** Lets each block move its own unknowns, and then gives the agents the border's new values. */
    void move(Consumer<Block> change) {
        blocks.forEach(index -> move(index, change));
    }

    /** Does that for one block. The common block must be the first. */
    void move(int index, Consumer<Block> change) {
        change.accept(all[index]);
        blocks.copyBorder(common().point, index, all[index].point);
    }

    /** Moves and then sums, while each agent's numbers are in the cache. */
    Totals moveAndSum(Consumer<Block> change, int vectors, BiConsumer<Block, Port> step) {
        change.accept(common());
        return blocks.sum(vectors, (index, port) -> {
            if (index != blocks.common()) {
                move(index, change);
            }
            step.accept(all[index], port);
        });
    }

    /** Chooses units to suit the present point, and drops its multipliers. Returns false if it was stopped. */
    boolean equilibrate(boolean again) {
        blocks.forEach(index -> {
            double[] point = all[index].point;
            for (int u = 0; u < point.length; u++) {
                point[u] = all[index].isPrimal(u) ? point[u] : 0;
            }
        });
        return Equilibration.run(
                blocks,
                system,
                Arrays.stream(all).map(block -> block.scaled).toList(),
                index -> all[index].point,
                again,
                session::wantsToStop);
    }
}
