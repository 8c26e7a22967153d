package org.cutsurf.newton;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Session;
import org.osgi.service.component.annotations.Component;

/** Solves the restricted problem by Newton steps on which all agents agree. */
@Component(service = InnerSolver.class, property = "name=newton")
@ServiceProvider(value = InnerSolver.class, resolution = Resolution.OPTIONAL)
public final class NewtonSolver implements InnerSolver {
    @Override
    public String name() {
        return "newton";
    }

    @Override
    public String description() {
        return "primal-dual Newton steps over network-wide sums; one common point, with multipliers";
    }

    @Override
    public boolean provesBounds() {
        return true;
    }

    @Override
    public Run start(Session session) {
        return new InnerSolves(session);
    }

    @Override
    public boolean needsBox() {
        return false;
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }
}
