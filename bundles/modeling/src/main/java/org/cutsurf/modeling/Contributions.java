package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.Functions.Written;
import org.cutsurf.modeling.graph.Graph;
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
    private final List<Contribution> inOrder = new ArrayList<>();
    private final Set<Integer> contributed = new HashSet<>();

    /** The terms that are curved or uncertain, by their totals. */
    private final Map<Integer, Graph> graphs = new HashMap<>();

    Contributions(Environment environment, Functions functions) {
        this.environment = environment;
        this.functions = functions;
        this.totals = environment.compilation().totals;
    }

    /** The formula gives each of the selected totals its term, or lists a term for each. */
    void add(Selection selection, String formula) {
        LinearContributions known = environment.compilation().linearContributions;
        Optional<List<Contribution>> earlier = known.find(selection, formula, environment);
        if (earlier.isPresent()) {
            earlier.get().forEach(this::keep);
            return;
        }
        int first = inOrder.size();
        int curved = graphs.size();
        expand(selection, formula);
        if (graphs.size() == curved) {
            known.remember(selection, formula, environment, inOrder.subList(first, inOrder.size()));
        }
    }

    private void expand(Selection selection, String formula) {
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
        GraphBuilder builder = expander.builder();
        Written written = functions.write(builder, expander.finite(0, term));
        Optional<Quadratic> affine = written.affine();
        if (affine.isPresent()) {
            RobustFunction function = new RobustFunction(text, affine.get(), Uncertainty.NONE, Convexity.PROVEN);
            keep(new Contribution(total, function, false));
        } else {
            refuseEqualities(total, text, written);
            keep(worstCase(total, text, builder, term));
            graphs.put(total, builder.build(term, environment.sets().dimension()));
        }
        expander.restart();
    }

    private void keep(Contribution contribution) {
        if (!contributed.add(contribution.total())) {
            throw new ExpressionException(
                    0,
                    "the agent already contributes to '" + totals.names().get(contribution.total())
                            + "'; write one sum for both");
        }
        inOrder.add(contribution);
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
        return List.copyOf(inOrder);
    }

    /** Returns the shares, and passes on the constraints of their auxiliary variables. */
    List<Coupling.Share> shares(Consumer<RobustFunction> constraints) {
        return graphs.isEmpty()
                ? environment.compilation().linearContributions.shares(inOrder, () -> lower(constraints))
                : lower(constraints);
    }

    private List<Coupling.Share> lower(Consumer<RobustFunction> constraints) {
        Shares shares = new Shares(totals);
        for (Contribution contribution : inOrder) {
            Graph graph = graphs.get(contribution.total());
            if (graph == null) {
                shares.add(contribution.total(), (Quadratic)
                        contribution.function().function());
            } else {
                shares.add(contribution.total(), graph);
            }
        }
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
