package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.State;

/** ojAlgo's {@code limitObjective}. The expected values are closed forms. */
class ObjectiveLimitTest {
    @ParameterizedTest
    @EnumSource
    void limitsTheObjectiveAfterARobustDeclaration(Way way) {
        RobustModel robust = way.open();
        robust.model().newVariable("x").lower(0).weight(3);
        robust.forAll("y", 1, 2).require("y*x <= 8");

        Expression limit = robust.model().limitObjective(null, BigDecimal.valueOf(9));

        assertOptimal(way.maximise(robust), 9);
        assertThat(robust.price(limit)).isCloseTo(1, within(1e-4));
        robust.model().limitObjective(BigDecimal.valueOf(13), null);
        assertThat(way.maximise(robust).getState()).isEqualTo(State.INFEASIBLE);
    }

    /** The least cost is 2 nominally and 3 at worst, so only the nominal one is under 2.5. */
    @ParameterizedTest
    @EnumSource
    void holdsInEveryScenarioOfAVariedObjective(Way way) {
        RobustModel robust = way.open();
        robust.model().newVariable("x").lower(1).upper(5).weight(2);
        robust.varyObjective().byFraction(0.5);

        robust.model().limitObjective(null, BigDecimal.valueOf(2.5));
        assertThat(way.minimise(robust).getState()).isEqualTo(State.INFEASIBLE);
        robust.model().limitObjective(null, BigDecimal.valueOf(3.5));
        assertOptimal(way.minimise(robust), 3);
    }

    /** The right-hand side of an objective row is its constant, negated: the objective is x + 10. */
    @Test
    void countsTheConstantOfAParsedObjective() {
        String mps = """
                NAME          OFFSET
                ROWS
                 N  COST
                 L  CAP
                COLUMNS
                    X         COST               1.0   CAP                1.0
                RHS
                    RHS       COST             -10.0   CAP                5.0
                ENDATA
                """;
        ExpressionsBasedModel model = ExpressionsBasedModel.parse(
                new ByteArrayInputStream(mps.getBytes(StandardCharsets.US_ASCII)),
                ExpressionsBasedModel.FileFormat.MPS);
        RobustModel robust = RobustModel.wrap(model);

        assertOptimal(robust.maximise(), 15);
        model.limitObjective(null, BigDecimal.valueOf(12));
        assertOptimal(robust.maximise(), 12);
    }
}
