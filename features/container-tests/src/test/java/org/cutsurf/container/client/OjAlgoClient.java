package org.cutsurf.container.client;

import java.util.function.DoubleSupplier;
import org.cutsurf.api.Solver;
import org.cutsurf.ojalgo.RobustModel;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Uses the ojAlgo plugin from a bundle. */
@Component(service = DoubleSupplier.class)
public final class OjAlgoClient implements DoubleSupplier {
    private final Solver solver;

    @Activate
    public OjAlgoClient(@Reference Solver solver) {
        this.solver = solver;
    }

    @Override
    public double getAsDouble() {
        RobustModel robust = RobustModel.create(solver);
        robust.model().newVariable("height").lower(0).weight(1);
        robust.forAll("y", 0, 2).require("height >= 2*y - y^2");
        return robust.model().minimise().getValue();
    }
}
