package org.cutsurf.newton.cones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.kkt.KktSystem;
import org.cutsurf.newton.kkt.Systems;
import org.cutsurf.newton.program.Program;
import org.cutsurf.newton.program.Role;

class SecondOrderConeTest {
    /**
     * The scaling is defined by W * W * z = s. So where nothing can move the slack, the step that aims at no
     * complementarity is dz = -z, which reaches the cone's apex at the length 1.
     */
    @Property(tries = 100, seed = "1")
    void itsSparseScalingMapsTheMultiplierToTheSlack(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
        Role[] roles = new Role[size + 2];
        Arrays.setAll(roles, u -> u < size ? Role.CONE : u == size ? Role.CONE_DOWNDATE : Role.CONE_UPDATE);
        int[] none = {};
        KktSystem system = Systems.of(List.of(
                Systems.program(roles, none, none, none, List.of(new Program.Cone(0, size))),
                Systems.program(new Role[0], none, none, none, List.of())));
        KktBlock block = system.block(0);
        SecondOrderCone cone = new SecondOrderCone(0, size, 0);
        Random random = new Random(seed);
        placeInside(cone.slack, random);
        placeInside(cone.multiplier, random);
        Arrays.setAll(block.leastPivots, u -> roles[u].isPrimal() ? 1e-14 : -1e-14);

        cone.addScaling(block);
        cone.aim(0, 0);
        cone.addRightSide(block.rightSide);
        system.factorAndForward(index -> {}, () -> false);
        system.backwardAndCheck(false, (index, port) -> {});
        StepMeasure measure = new StepMeasure();
        cone.follow(block, measure);

        assertThat(Arrays.copyOf(block.solution, size))
                .containsExactly(Arrays.stream(cone.multiplier).map(z -> -z).toArray(), within(1e-7));
        assertThat(measure.dualRate).isCloseTo(1, within(1e-6));
        assertThat(measure.primalRate).isCloseTo(0, within(1e-6));
        assertThat(measure.dualChange).isCloseTo(-cone.complementarity(), within(1e-6));
    }

    private static void placeInside(double[] vector, Random random) {
        Arrays.setAll(vector, k -> k == 0 ? 0 : random.nextGaussian());
        vector[0] = 0.01 + random.nextDouble() - SecondOrderCone.depth(vector);
    }
}
