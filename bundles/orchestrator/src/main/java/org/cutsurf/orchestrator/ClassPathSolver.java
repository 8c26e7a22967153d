package org.cutsurf.orchestrator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import java.util.ServiceLoader;
import org.cutsurf.api.Solver;

/** The solver on a plain class path, where {@link ServiceLoader} finds its strategies. */
@ServiceProvider(value = Solver.class, resolution = Resolution.OPTIONAL)
public final class ClassPathSolver extends AssemblingSolver {
    private final Catalog catalog = Catalog.ofClassPath();

    @Override
    Catalog catalog() {
        return catalog;
    }

    @Override
    Map<String, String> defaults() {
        return Map.of();
    }
}
