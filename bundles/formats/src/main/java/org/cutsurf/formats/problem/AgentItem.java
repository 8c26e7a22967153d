package org.cutsurf.formats.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.formats.model.ModelAgent;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.modeling.AgentBuilder;
import org.cutsurf.modeling.Constraints;
import org.cutsurf.modeling.Scope;
import org.cutsurf.modeling.Selection;
import org.jspecify.annotations.Nullable;

/** One item of {@code agents}, which is compiled once for each agent that it stands for. */
final class AgentItem {
    static final List<String> KEYS = List.of(
            "name",
            "each",
            "parameters",
            "variables",
            "uncertain",
            "observes",
            "minimize",
            "maximize",
            "constraints",
            "contributes",
            "model",
            "vary");

    private final Mapping item;
    private final Tables tables;
    private final ConstraintSection constraints;
    private final Consumer<String> notices;
    private final ParameterSection parameters;
    private @Nullable ModelAgent model;

    AgentItem(Mapping item, Tables tables, ConstraintSection constraints, Consumer<String> notices) {
        this.item = item.allowOnly(KEYS);
        this.tables = tables;
        this.constraints = constraints;
        this.notices = notices;
        this.parameters = new ParameterSection(item, tables);
        checkModelKeys();
    }

    private void checkModelKeys() {
        boolean hasModel = item.get("model").isPresent();
        for (Mapping.Entry entry : item.entries()) {
            String key = entry.key().text();
            if (!hasModel && key.equals("vary")) {
                throw entry.key().error("'vary' is for an agent with a 'model'; in formulas, use 'uncertain' names");
            } else if (hasModel && (key.equals("minimize") || key.equals("maximize"))) {
                throw entry.key().error("an agent with a 'model' takes its objective from there; remove '" + key + "'");
            } else if (hasModel && key.equals("observes")) {
                throw entry.key().error("the columns of a 'model' cannot adapt; write this agent in formulas");
            }
        }
    }

    Mapping mapping() {
        return item;
    }

    /** Returns the item's model file, which is read when it is first asked for. */
    Optional<ModelAgent> model(Scope shared) {
        Optional<Node> file = item.get("model");
        if (model == null && file.isPresent()) {
            model = ModelAgent.read(tables.locate(file.get()), shared.variables(), item.get("vary"), notices);
        }
        return Optional.ofNullable(model);
    }

    /** Compiles an agent that sees a scope: the shared one, or under {@code each} one with its own values. */
    Agent compile(String name, Scope outer) {
        AgentBuilder agent = new AgentBuilder(name, outer);
        Formulas own = new Formulas(agent.scope(), tables, item.get("each").isPresent() ? name : "");
        parameters.declare(own);
        model(outer).ifPresent(read -> own.declare(item.require("model"), () -> adopt(read, agent)));
        VariableSection.declare(item, own);
        UncertainSection.declare(item, own, tables);
        observe(agent, own);
        item.get("minimize").ifPresent(cost -> own.state(cost, "the cost", text -> agent.cost(text, Sense.MINIMIZE)));
        item.get("maximize").ifPresent(gain -> own.state(gain, "the cost", text -> agent.cost(text, Sense.MAXIMIZE)));
        agent.add(constraints.read(item, own));
        for (Mapping.Entry entry : item.entriesOf("contributes")) {
            Selection totals = own.compile(entry.key(), "a total", agent::totals);
            own.state(entry.value(), "a contribution", formula -> agent.contributes(totals, formula));
        }
        return own.about(item, "", agent::build);
    }

    private static void adopt(ModelAgent model, AgentBuilder agent) {
        model.variables().forEach(agent.scope()::variable);
        model.cost().ifPresent(agent::cost);
        agent.add(new Constraints(model.constraints(), model.equalities()));
    }

    private void observe(AgentBuilder agent, Formulas own) {
        for (Mapping.Entry entry : item.entriesOf("observes")) {
            Selection variables = own.compile(entry.key(), "a variable", agent::variables);
            for (Node observed : Lists.oneOrMany(entry.value(), "what is observed")) {
                own.state(observed, "what is observed", names -> agent.observes(variables, names));
            }
        }
    }
}
