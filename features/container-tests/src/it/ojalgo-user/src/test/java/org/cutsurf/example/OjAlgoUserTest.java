package org.cutsurf.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cutsurf.api.Status;
import org.cutsurf.ojalgo.RobustModel;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

class OjAlgoUserTest {
    /** At worst each unit takes 2.5 hours of the 10. */
    @Test
    void solvesAnOjAlgoModel() {
        RobustModel robust = RobustModel.create();
        ExpressionsBasedModel model = robust.model();
        Variable units = model.newVariable("units").lower(0).weight(1);
        robust.vary(model.newExpression("hours").set(units, 2).upper(10)).by(units, 0.5);

        assertEquals(Optimisation.State.OPTIMAL, model.maximise().getState());
        assertEquals(4, units.getValue().doubleValue(), 1e-5);
        assertEquals(Status.OPTIMAL, robust.result().status());
    }
}
