package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The holders of one solve, and which of them has each variable of each model. */
final class Parties {
    private final Declarations declarations;
    private final Holdings shared = new Holdings();
    private final List<Holdings> agents = new ArrayList<>();
    private final Map<RobustAgent, Holdings> byAgent = new HashMap<>();
    private final Map<Part, Columns> columns = new LinkedHashMap<>();
    private final Map<Part, Holdings> modelOwners = new HashMap<>();

    /** Takes the main model, or the copy of it that is being solved. */
    Parties(ExpressionsBasedModel model, Declarations declarations) {
        this.declarations = declarations;
        for (RobustAgent agent : declarations.agents()) {
            Holdings holdings = new Holdings(agents.size(), agent.name(), shared);
            agents.add(holdings);
            byAgent.put(agent, holdings);
        }
        Part main = declarations.main();
        columns.put(
                main,
                Columns.ofMain(
                        model,
                        main.guard().addedVariable(model),
                        index -> declarations.ownerOf(index).map(this::of).orElse(shared)));
        for (RobustAgent agent : declarations.agents()) {
            agent.ownModel().ifPresent(own -> {
                columns.put(own.part(), Columns.ofOwn(own.part().model(), of(agent), model));
                modelOwners.put(own.part(), of(agent));
            });
        }
    }

    Holdings shared() {
        return shared;
    }

    /** Returns the holder of the costs and robust constraints that nobody owns. */
    Holdings first() {
        return agents.get(0);
    }

    Holdings of(RobustAgent agent) {
        return byAgent.getOrDefault(agent, first());
    }

    Holdings numbered(int owner) {
        return owner == Column.SHARED ? shared : agents.get(owner);
    }

    /** Returns the columns of each model, the main one first. */
    Map<Part, Columns> columns() {
        return columns;
    }

    Columns columnsOf(Part part) {
        return Objects.requireNonNull(columns.get(part));
    }

    Column columnOf(Part.Member variable) {
        return columnsOf(variable.part()).of(variable.index(), variable.name());
    }

    /** Returns the agent to which the user gave an expression, or its whole model. */
    Optional<Holdings> statedOwner(Part part, Expression expression) {
        return modelOwners.containsKey(part)
                ? Optional.of(modelOwners.get(part))
                : declarations.ownerOf(expression).map(this::of);
    }

    /** Returns the agents that own any of some columns. */
    List<Holdings> ownersOf(Stream<Column> used) {
        return used.filter(Column::isPrivate)
                .map(column -> agents.get(column.owner()))
                .distinct()
                .toList();
    }
}
