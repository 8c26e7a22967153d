package org.cutsurf.orchestrator.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouplingSumsTest {
    /** Two agents each use 1 + excess of a limit of 2. The terms add up to 4, so the tolerance is 2e-9 for each. */
    @ParameterizedTest
    @CsvSource({
        "1.9e-9, false, false, true",
        "2.1e-9, false, false, false",
        "-1, false, false, true",
        "-1.9e-9, true, false, true",
        "-2.1e-9, true, false, false",
        "1e-15, false, true, false",
        "-1e-14, false, true, true"
    })
    void aCouplingGetsAToleranceOnlyIfItIsCertain(double excess, boolean isEquality, boolean uncertain, boolean holds) {
        Quadratic limit = Quadratic.affine(new int[0], new double[0], -2);
        Quadratic use = Quadratic.affine(new int[] {0}, new double[] {1}, 0);
        CouplingSums sums = new CouplingSums(List.of(new Coupling("use <= 2", limit, isEquality)), 0);
        List<Coupling.Share> shares = List.of(new Coupling.Share(0, use, uncertain));
        Agent agent = new Agent("a", Optional.empty(), List.of(), List.of(), List.of(), shares, List.of(), List.of());
        double[] total = new double[sums.end()];

        sums.add(agent, true, new double[] {1 + excess}, total);
        sums.add(agent, false, new double[] {1 + excess}, total);

        assertThat(sums.standings(total, 2).get(0).holds()).isEqualTo(holds);
    }
}
