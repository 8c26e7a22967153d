package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.modeling.AgentBuilder;
import org.cutsurf.modeling.Constraints;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Reads the models and declarations, as they now stand, into a problem that no later change to them can reach. */
final class Translation {
    private final Declarations declarations;
    private final Sense sense;
    private final Parties parties;
    private final Rows rows;
    private final Costs costs;
    private final Set<Prices.Required> required = new LinkedHashSet<>();

    /** Made only if there is text to compile, since it names every shared variable. */
    private @Nullable Scope scope;

    Translation(ExpressionsBasedModel model, Declarations declarations, Sense sense) {
        this.declarations = declarations;
        this.sense = sense;
        parties = new Parties(model, declarations);
        rows = new Rows(declarations, parties);
        costs = new Costs(parties);
    }

    Problem toProblem() {
        addModel(declarations.main(), Optional.empty(), sense);
        for (RobustAgent agent : declarations.agents()) {
            agent.ownModel().ifPresent(own -> addModel(own.part(), Optional.of(parties.of(agent)), own.sense()));
        }
        varyCosts();
        List<Agent> agents = declarations.agents().stream().map(this::toAgent).toList();
        checkHiddenUses();
        Holdings shared = parties.shared();
        return new Problem(
                "ojalgo",
                sense,
                shared.variables,
                shared.inequalities,
                shared.equalities,
                agents,
                declarations.network(),
                List.of(),
                rows.couplings(),
                Optional.empty());
    }

    Parties parties() {
        return parties;
    }

    List<Rows.Row> rows() {
        return rows.rows();
    }

    Prices prices(Result result) {
        return new Prices(result, rows.rows(), required);
    }

    private void addModel(Part part, Optional<Holdings> owner, Sense ownSense) {
        Columns columns = parties.columnsOf(part);
        ExpressionsBasedModel model = columns.model();
        ModelChecks.check(part, model);
        // Not constraints(): that leaves out what a nominal presolve has called redundant. Sorted, for the same bits.
        for (Expression expression : model.getExpressions().stream().sorted().toList()) {
            if (expression.isConstraint()) {
                rows.add(part, expression);
            }
            if (expression.isObjective()) {
                costs.add(part, expression, ownSense);
            }
        }
        costs.addRest(columns, owner, ownSense);
        for (Variable variable : columns.borrowed()) {
            rows.addLimits(owner.orElseThrow(), variable, columns.of(model.indexOf(variable), variable.getName()));
        }
    }

    private void varyCosts() {
        declarations
                .declaredObjectiveVariation()
                .ifPresent(variation -> costs.varyObjective(variation, parties.columnsOf(declarations.main()), sense));
        for (RobustAgent agent : declarations.agents()) {
            Sense ownSense = agent.ownModel().map(RobustAgent.OwnModel::sense).orElse(sense);
            agent.costVariation().ifPresent(variation -> costs.varyCost(parties.of(agent), variation, ownSense));
        }
    }

    private Agent toAgent(RobustAgent agent) {
        Holdings holdings = parties.of(agent);
        List<ForAll> quantifiers = new ArrayList<>(agent.quantifiers());
        if (holdings.equals(parties.first()) && !agent.equals(declarations.unassigned())) {
            quantifiers.addAll(declarations.unassigned().quantifiers());
        }
        if (!quantifiers.isEmpty()) {
            addQuantified(holdings, quantifiers);
        }
        return new Agent(
                agent.name(),
                costs.compile(holdings),
                holdings.inequalities,
                holdings.equalities,
                holdings.variables,
                holdings.shares,
                List.of(),
                List.of());
    }

    private void addQuantified(Holdings holdings, List<ForAll> quantifiers) {
        AgentBuilder builder = new AgentBuilder(holdings.name, sharedScope());
        holdings.declareIn(builder.scope());
        for (ForAll quantifier : quantifiers) {
            quantifier.compile(builder.scope().child(), holdings, parties, (declaration, constraints) -> {
                builder.add(constraints);
                note(holdings, declaration, constraints);
            });
        }
        Agent built = builder.build();
        holdings.variables.addAll(built.variables()
                .subList(holdings.variables.size(), built.variables().size()));
        holdings.inequalities.addAll(built.constraints());
        holdings.equalities.addAll(built.equalities());
    }

    private void note(Holdings holdings, String declaration, Constraints constraints) {
        for (var inequality : constraints.inequalities()) {
            holdings.noteHiddenUse(inequality.function().support());
            required.add(new Prices.Required(declaration, new Prices.Place(holdings.owner, inequality.text())));
        }
        for (var equality : constraints.equalities()) {
            holdings.noteHiddenUse(equality.support());
            required.add(new Prices.Required(declaration, new Prices.Place(holdings.owner, equality.text())));
        }
    }

    private Scope sharedScope() {
        if (scope == null) {
            scope = new Scope();
            if (declarations.isConvex()) {
                scope.declareConvex();
            }
            declarations.defineParameters(scope);
            parties.shared().declareIn(scope);
        }
        return scope;
    }

    private void checkHiddenUses() {
        parties.columns().forEach((part, columns) -> {
            List<Variable> used = new ArrayList<>();
            columns.forEach((variable, column) -> {
                if (parties.numbered(column.owner()).hasHiddenUse(column)) {
                    used.add(variable);
                }
            });
            part.guard().checkUseOf(used);
        });
    }
}
