package org.cutsurf.orchestrator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.osgi.service.component.annotations.Component;

/** The method as Fu and Wu give it. */
@Component(service = Method.class, property = "name=paper")
@ServiceProvider(value = Method.class, resolution = Resolution.OPTIONAL)
public final class PaperMethod extends CuttingSurfaces {
    @Override
    public String name() {
        return "paper";
    }

    @Override
    public String description() {
        return "Fu and Wu's cutting-surface consensus; each agent ends feasible for its own constraints";
    }

    @Override
    public Map<Kind, String> preset() {
        return Map.of(Kind.INNER, "dpg", Kind.CUTS, "paper", Kind.LLP, "auto", Kind.TERMINATION, "zeroth-order");
    }
}
