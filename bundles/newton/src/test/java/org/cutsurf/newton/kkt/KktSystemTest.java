package org.cutsurf.newton.kkt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.api.BadInputException;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;
import org.junit.jupiter.api.Test;

/** The right-hand side is made from a chosen solution by plain multiplication, so that solution must come back. */
class KktSystemTest {
    private static final int ROWS = 4;
    private static final int TOUCHED = 3;

    @Property(tries = 40, seed = "1")
    void solvesAcrossAgents(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int agents, @ForAll boolean large) {
        Planted planted = new Planted(seed, agents, large ? 70 : 5, 1e-12);

        planted.system.backwardAndCheck(false, (block, port) -> {});

        planted.assertSolved();
    }

    @Property(tries = 20, seed = "2")
    void refinementMakesUpForAPivotThatWasReplaced(@ForAll long seed) {
        Planted planted = new Planted(seed, 2, 5, 1e6);
        planted.system.backwardAndCheck(false, (block, port) -> {});
        assertThat(Math.abs(
                        planted.system.block(0).solution[0] - planted.solutions.get(0)[0]))
                .isGreaterThan(0.1);

        planted.system.refine(1, 1, 1e12, 4, (block, port) -> {});

        planted.assertSolved();
    }

    @Test
    void refusesAFactorThatWillNotFitWithItsSize() {
        // One row over 1,000 variables of the border leaves a full triangle on it, of 4 MB, which is then factored.
        int size = 1000;
        Role[] roles = new Role[1 + size];
        Arrays.setAll(roles, u -> u == 0 ? Role.EQUALITY : Role.VARIABLE);
        int[] border = IntStream.range(0, size).toArray();
        List<Program> programs = List.of(
                Systems.program(
                        roles,
                        border,
                        new int[size],
                        IntStream.rangeClosed(1, size).toArray(),
                        List.of()),
                Systems.program(Arrays.copyOfRange(roles, 1, 1 + size), new int[0], new int[0], new int[0], List.of()));

        assertThatThrownBy(() -> Systems.of(programs, 8 << 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        (1 + size + size * (size + 1) / 2) + " nonzeros", "needs 7 MB", "heap of 8 MB");
        assertThat(Systems.of(programs, 16 << 20).block(1).values).hasSize(size * (size + 1) / 2);
    }

    /** Each agent has some rows, each of which touches some of the border's variables. */
    private static final class Planted {
        final KktSystem system;
        final List<double[]> solutions = new ArrayList<>();

        Planted(long seed, int agents, int borderSize, double firstLeastPivot) {
            Random random = new Random(seed);
            double[] border = random.doubles(borderSize, 1, 2).toArray();
            List<Program> programs = new ArrayList<>();
            for (int agent = 0; agent < agents; agent++) {
                int[] touched =
                        random.ints(0, borderSize).distinct().limit(TOUCHED).toArray();
                Role[] roles = new Role[ROWS + TOUCHED];
                Arrays.setAll(roles, u -> u < ROWS ? Role.EQUALITY : Role.VARIABLE);
                int[] rows = random.ints(8, 0, ROWS).toArray();
                programs.add(Systems.program(
                        roles, touched, rows, random.ints(8, ROWS, roles.length).toArray(), List.of()));
                double[] solution = new double[roles.length];
                Arrays.setAll(solution, u -> u < ROWS ? 1 + random.nextDouble() : border[touched[u - ROWS]]);
                solutions.add(solution);
            }
            Role[] variables = new Role[borderSize];
            Arrays.fill(variables, Role.VARIABLE);
            programs.add(Systems.program(variables, new int[0], new int[0], new int[0], List.of()));
            solutions.add(border);
            system = Systems.of(programs);
            system.factorAndForward(
                    block -> fill(block, programs.get(block), new Random(seed + block), firstLeastPivot), () -> false);
        }

        private void fill(int index, Program program, Random random, double firstLeastPivot) {
            KktBlock block = system.block(index);
            double[] solution = solutions.get(index);
            for (int u = 0; u < program.interior(); u++) {
                double sign = program.roles()[u].isPrimal() ? 1 : -1;
                block.diagonal[u] = sign * (1 + random.nextDouble());
                block.leastPivots[u] = sign * (index == 0 && u == 0 ? firstLeastPivot : 1e-12);
                block.rightSide[u] = block.diagonal[u] * solution[u];
            }
            for (int k = 0; k < program.jacobian().count(); k++) {
                int row = program.jacobian().rows()[k];
                int column = program.jacobian().columns()[k];
                block.values[k] = random.nextGaussian();
                block.rightSide[row] += block.values[k] * solution[column];
                block.rightSide[column] += block.values[k] * solution[row];
            }
        }

        void assertSolved() {
            for (int block = 0; block < solutions.size(); block++) {
                assertThat(system.block(block).solution).containsExactly(solutions.get(block), within(1e-8));
            }
        }
    }
}
