package org.cutsurf.modeling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.modeling.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The linear, certain contributions that were compiled last. They depend on nothing but their texts and on what the
 * names in those mean, so the agents of a fleet need not each compile {@code load[t in 1..24]: charge[t]} again.
 */
final class LinearContributions {
    private final Map<String, Compiled> bySelection = new Recent<>();
    private List<Contribution> lastTerms = List.of();
    private List<Coupling.Share> lastShares = List.of();

    private record Compiled(String formula, Map<String, @Nullable Symbol> meanings, List<Contribution> terms) {}

    Optional<List<Contribution>> find(Selection selection, String formula, Environment environment) {
        Compiled last = bySelection.get(selection.text());
        if (last == null) {
            return Optional.empty();
        }
        boolean same = last.formula().equals(formula)
                && environment.rules().isEmpty()
                && last.meanings().entrySet().stream()
                        .allMatch(name -> Objects.equals(environment.symbols().find(name.getKey()), name.getValue()));
        return same ? Optional.of(last.terms()) : Optional.empty();
    }

    void remember(Selection selection, String formula, Environment environment, List<Contribution> terms) {
        Syntax.Family family = environment.compilation().family(formula);
        Set<String> names = new HashSet<>();
        selection.collectNames(names);
        family.body().collectNames(names);
        family.loops().collectNames(names);
        Map<String, @Nullable Symbol> meanings = new HashMap<>();
        names.forEach(name -> meanings.put(name, environment.symbols().find(name)));
        // With a scalar named x[3], the meaning of x says too little.
        if (environment.rules().isEmpty() && !environment.symbols().hasLookalikes()) {
            bySelection.put(selection.text(), new Compiled(formula, meanings, List.copyOf(terms)));
        }
    }

    /** Returns the shares of an agent whose contributions are all linear and certain. */
    List<Coupling.Share> shares(List<Contribution> terms, Supplier<List<Coupling.Share>> lowering) {
        if (!terms.equals(lastTerms)) {
            lastShares = List.copyOf(lowering.get());
            lastTerms = List.copyOf(terms);
        }
        return lastShares;
    }
}
