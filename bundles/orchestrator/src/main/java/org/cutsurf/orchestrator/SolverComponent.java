package org.cutsurf.orchestrator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Solver;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.NetworkProvider;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.FormulaCompiler;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.ProjectionSolver;
import org.cutsurf.api.strategy.TerminationDetector;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The solver as an OSGi service: it gathers the services that come and go, and the configured defaults. */
@Component(service = Solver.class, configurationPid = "org.cutsurf")
@Designate(ocd = Defaults.class)
public final class SolverComponent extends AssemblingSolver {
    // Declarative Services replaces each list when it changes, and sorts it by rising rank.
    @Reference
    private volatile List<Method> methods = List.of();

    @Reference
    private volatile List<InnerSolver> innerSolvers = List.of();

    @Reference
    private volatile List<CutPolicy> cutPolicies = List.of();

    @Reference
    private volatile List<LowerLevelSolver> lowerLevelSolvers = List.of();

    @Reference
    private volatile List<ProjectionSolver> projections = List.of();

    @Reference
    private volatile List<TerminationDetector> detectors = List.of();

    @Reference
    private volatile List<GraphSchedule> schedules = List.of();

    @Reference
    private volatile List<NetworkProvider> networks = List.of();

    @Reference
    private volatile List<FormulaCompiler> compilers = List.of();

    private volatile Map<String, String> defaults = Map.of();

    @Activate
    @Modified
    void configure(Map<String, ?> properties) {
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) -> values.put(key, String.valueOf(value).strip()));
        values.values().removeIf(String::isEmpty);
        defaults = Map.copyOf(values);
    }

    @Override
    Map<String, String> defaults() {
        return defaults;
    }

    @Override
    Catalog catalog() {
        Map<Class<?>, List<?>> snapshot = Map.of(
                Method.class, methods,
                InnerSolver.class, innerSolvers,
                CutPolicy.class, cutPolicies,
                LowerLevelSolver.class, lowerLevelSolvers,
                ProjectionSolver.class, projections,
                TerminationDetector.class, detectors,
                GraphSchedule.class, schedules,
                NetworkProvider.class, networks,
                FormulaCompiler.class, compilers);
        return new Catalog() {
            @Override
            public <T> List<T> all(Class<T> service) {
                List<T> all = new ArrayList<>();
                snapshot.getOrDefault(service, List.of()).forEach(provider -> all.add(0, service.cast(provider)));
                return all;
            }
        };
    }
}
