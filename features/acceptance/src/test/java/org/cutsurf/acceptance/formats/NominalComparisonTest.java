package org.cutsurf.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.modeling.Model;
import org.junit.jupiter.api.Test;

class NominalComparisonTest {
    /** At y = 0 nothing limits x2, so x = (0, 1) and F = 38; the worst y is 1, where agent i is over by p_i^2. */
    @Test
    void findsWhatTheNominalDecisionBreaks() {
        NominalComparison nominal = Bench.nominal(Bench.example("six-agents"));
        assertThat(nominal.status()).isEqualTo(Status.OPTIMAL);
        assertThat(nominal.objective().orElseThrow()).isCloseTo(38, within(1e-4));
        assertThat(nominal.worstObjective()).isEmpty();
        assertThat(nominal.violations()).hasSize(6);
        assertThat(nominal.violations().get(0).agent()).isIn("a1", "a6");
        assertThat(nominal.violations().get(0).value()).isCloseTo(0.75 * 0.75, within(1e-2));
        assertThat(nominal.violations().get(5).value()).isCloseTo(0.25 * 0.25, within(1e-2));
    }

    /** All goes into asset 150, whose mean is 1.2 and whose risk is 0.05/450 * sqrt(2 * 150 * 150 * 151). */
    @Test
    void findsWhatTheNominalDecisionEarnsAtWorst() {
        NominalComparison nominal = Bench.nominal(Bench.example("portfolio"));
        assertThat(nominal.objective().orElseThrow()).isCloseTo(1.2, within(2e-6));
        assertThat(nominal.worstObjective().orElseThrow())
                .isCloseTo(1.2 - 0.05 / 450 * Math.sqrt(2.0 * 150 * 150 * 151), within(2e-3));
    }

    /** The nominal optimum is (1, 2); on the spike at y = 0.7312459 it is over by 1 + 2y. Elsewhere by at most 1. */
    @Test
    void findsASpikeThatSamplingMisses() {
        NominalComparison nominal = Bench.nominal(Bench.reference("narrow-spike"));
        assertThat(nominal.violations().get(0).value()).isCloseTo(1 + 2 * 0.7312459, within(1e-3));
    }

    /** The nominal plan has a = b = 5. At their worst the two use 5*1.1 + 5*1.3 = 12, which is 2 over the limit. */
    @Test
    void triesATotalWithEveryContributionAtItsWorst() {
        Model model = new Model("pair").total("use").constraint("use <= 10");
        model.agent("a")
                .variable("x", 0, 5)
                .maximize("x")
                .uncertain("e", 0.9, 1.1)
                .contributes("use", "e*x");
        model.agent("b")
                .variable("x", 0, 5)
                .maximize("x")
                .uncertain("e", 0.7, 1.3)
                .contributes("use", "e*x");
        NominalComparison nominal = Bench.nominal(model.problem());
        assertThat(nominal.objective().orElseThrow()).isCloseTo(10, within(1e-4));
        assertThat(nominal.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.constraint()).isEqualTo("use <= 10");
            assertThat(violation.value()).isCloseTo(2, within(1e-3));
            assertThat(violation.limit()).isEqualTo(10);
        });
    }

    /** Whoever ignores the uncertainty makes the nominal demand of 5 whatever happens, and may fall short by 2. */
    @Test
    void theNominalDecisionDoesNotAdapt() {
        Model model = new Model("stock");
        model.agent("plant")
                .variable("make", 0, 10)
                .uncertain("demand", 3, 7)
                .observes("make", "demand")
                .minimize("make")
                .constraint("make >= demand");
        NominalComparison nominal = Bench.nominal(model.problem());
        assertThat(nominal.objective().orElseThrow()).isCloseTo(5, within(1e-4));
        assertThat(nominal.violations().get(0).value()).isCloseTo(2, within(1e-3));
    }

    @Test
    void offersNoPriceFromASolveThatWasCutShort() {
        Settings noTime = Settings.DEFAULT.withTimeLimit(Duration.ZERO);
        NominalComparison nominal = Bench.ANALYST.compare(Bench.example("dispatch"), noTime, Monitor.NONE);
        assertThat(nominal.status()).isEqualTo(Status.LIMIT);
        assertThat(nominal.objective()).isEmpty();
        assertThat(nominal.violations()).isEmpty();
    }

    @Test
    void offersNoDecisionWhereThereIsNone() {
        NominalComparison nominal = Bench.nominal(Bench.reference("empty-cone"));
        assertThat(nominal.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(nominal.solution()).isEmpty();
    }
}
