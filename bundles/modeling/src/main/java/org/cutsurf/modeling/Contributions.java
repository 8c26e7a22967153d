package org.cutsurf.modeling;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.Functions.Written;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.rewriting.Shares;
import org.cutsurf.modeling.rewriting.Totals;
import org.cutsurf.modeling.syntax.Syntax;

/** Compiles what one agent contributes to the totals, and checks that each term has the curvature that they need. */
final class Contributions {
    private final Environment environment;
    private final Functions functions;
    private final Totals totals;
    private final Shares shares;
    private final NavigableMap<Integer, Contribution> byTotal = new TreeMap<>();

    Contributions(Environment environment, Functions functions) {
        this.environment = environment;
        this.functions = functions;
        this.totals = environment.compilation().totals;
        this.shares = new Shares(totals);
    }

    /** The formula gives each of the selected totals its term, or lists a term for each. */
    void add(Selection selection, String formula) {
        Syntax.Family family = environment.compilation().family(formula);
        Expander expander = new Expander(environment);
        if (!expander.isList(family)) {
            selection.forEach(
                    expander.indices(), total -> add(total, formula, expander, expander.expand(family.body())));
            return;
        }
        IntStream.Builder selected = IntStream.builder();
        selection.forEach(expander.indices(), selected);
        int[] targets = selected.build().toArray();
        int[] count = {0};
        expander.forEachMember(family, term -> {
            if (count[0] < targets.length) {
                add(targets[count[0]], formula, expander, term);
            }
            count[0]++;
        });
        if (count[0] != targets.length) {
            throw new ExpressionException(
                    0,
                    "this lists " + count[0] + " terms for " + targets.length
                            + (targets.length == 1 ? " total: write sum(...) to add them up" : " totals"));
        }
    }

    private void add(int total, String text, Expander expander, Node term) {
        if (byTotal.containsKey(total)) {
            throw new ExpressionException(
                    0, "the agent already contributes to '" + totals.names().get(total) + "'; write one sum for both");
        }
        GraphBuilder builder = expander.builder();
        Written written = functions.write(builder, expander.finite(0, term));
        Optional<Quadratic> affine = written.affine();
        if (affine.isPresent()) {
            RobustFunction function = new RobustFunction(text, affine.get(), Uncertainty.NONE, Convexity.PROVEN);
            byTotal.put(total, new Contribution(total, function, false));
            shares.add(total, affine.get());
        } else {
            refuseEqualities(total, text, written);
            byTotal.put(total, worstCase(total, text, builder, term));
            shares.add(total, builder.build(term, environment.sets().dimension()));
        }
        expander.restart();
    }

    private void refuseEqualities(int total, String text, Written term) {
        for (Totals.Use use : totals.usesOf(total)) {
            Coupling coupling = totals.couplings().get(use.coupling());
            if (coupling.isEquality()) {
                String fault = term.isCertain()
                        ? "' is not linear, so the equality '" + coupling.text() + "' is not convex"
                        : "' depends on the uncertain name '"
                                + term.uncertainty().names().get(0) + "', but the equality '" + coupling.text()
                                + "' needs it certain";
                throw new ExpressionException(
                        0, "the contribution '" + Role.shortened(text) + fault + "; write <= or >= there");
            }
        }
    }

    /** The worst case is the greatest value, unless the total is only ever on the greater side. */
    private Contribution worstCase(int total, String text, GraphBuilder builder, Node term) {
        List<Totals.Use> uses = totals.usesOf(total);
        if (uses.stream().anyMatch(use -> use.weight() < 0)) {
            RobustFunction negative = functions.compile(text, Role.GREATER_SIDE, builder, builder.scaled(-1, term));
            if (uses.stream().allMatch(use -> use.weight() < 0)) {
                return new Contribution(total, negative, true);
            }
        }
        Role role = uses.isEmpty() ? Role.REPORTED : Role.SMALLER_SIDE;
        return new Contribution(total, functions.compile(text, role, builder, term), false);
    }

    List<Contribution> all() {
        return List.copyOf(byTotal.values());
    }

    /** Returns the shares, and passes on the constraints of their auxiliary variables. */
    List<Coupling.Share> shares(Consumer<RobustFunction> constraints) {
        return shares.lowered((expression, coupling) -> {
            GraphBuilder builder = new GraphBuilder(environment.compilation().shapes);
            String name = "share of `" + coupling.text() + "`";
            int bound = environment.freeAuxiliary(name);
            Node excess = builder.minus(expression.apply(builder), builder.variable(bound));
            constraints.accept(functions.compile(name, Role.CONSTRAINT, builder, excess));
            return bound;
        });
    }
}
