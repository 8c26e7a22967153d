package org.cutsurf.orchestrator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.osgi.service.component.annotations.Component;

/** The default: one common decision, proven feasible, with a proven gap. */
@Component(service = Method.class, property = "name=certified")
@ServiceProvider(value = Method.class, resolution = Resolution.OPTIONAL)
public final class CertifiedMethod extends CuttingSurfaces {
    @Override
    public String name() {
        return "certified";
    }

    @Override
    public String description() {
        return "one common decision, proven feasible, with a proven gap";
    }

    @Override
    public Map<Kind, String> preset() {
        return Map.of(Kind.INNER, "newton", Kind.CUTS, "adaptive", Kind.LLP, "auto", Kind.TERMINATION, "gap");
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }
}
