package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.modeling.Functions.Written;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.rewriting.Biaffine;
import org.cutsurf.modeling.rewriting.Totals;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Comparison;
import org.cutsurf.modeling.syntax.Token;

/** Compiles one text of a scope: a cost, a constraint, or the faces of a polytope. */
final class Statements {
    private final Environment environment;
    private final Compilation compilation;
    private final Expander expander;
    private final Functions functions;
    private final List<RobustFunction> inequalities = new ArrayList<>(1);
    private final List<Equality> equalities = new ArrayList<>(0);
    private final IdentityHashMap<Comparison, String> ownValues = new IdentityHashMap<>(2);

    Statements(Environment environment) {
        this.environment = environment;
        this.compilation = environment.compilation();
        this.expander = new Expander(environment);
        this.functions = new Functions(environment);
    }

    RobustFunction cost(String text, Sense sense) {
        Syntax.Family family = compilation.family(text);
        if (!family.loops().ranges().isEmpty()) {
            throw new ExpressionException(
                    family.loops().ranges().get(0).at(), "a cost is one number: write sum(... for i in 1..n)");
        }
        Node cost = expander.finite(0, expander.expand(family.body()));
        GraphBuilder builder = expander.builder();
        return sense == Sense.MINIMIZE
                ? functions.compile(text, Role.COST, builder, cost)
                : functions.compile(text, Role.GAIN, builder, builder.scaled(-1, cost));
    }

    Constraints constraints(String text) {
        if (environment.kind() == Environment.Kind.OUTERMOST) {
            expander.references().allowTotals();
        }
        forEachComparison(text, (comparison, excess) -> {
            String label = label(comparison);
            Written written = functions.write(expander.builder(), excess);
            if (Totals.occurIn(written.graph())) {
                couple(label, comparison, written);
            } else if (comparison.relation() == Token.Kind.EQUAL) {
                equate(label, comparison.at(), written);
            } else {
                limit(label, written);
            }
        });
        if (environment.kind() == Environment.Kind.OUTERMOST) {
            equalities.addAll(environment.standIns().takeDefinitions());
        }
        return new Constraints(inequalities, equalities);
    }

    /** Results call a constraint by its text, with the values that tell it from the others of that text. */
    private String label(Comparison comparison) {
        String pass = expander.indices().describe(" = ");
        String own = ownValues.computeIfAbsent(
                comparison,
                key -> environment.symbols().describeRow(key, expander.indices().names()));
        String values = pass.isEmpty() || own.isEmpty() ? pass + own : pass + ", " + own;
        return values.isEmpty() ? comparison.text() : comparison.text() + " for " + values;
    }

    private void limit(String label, Written excess) {
        RobustFunction inequality = functions.admit(label, Role.CONSTRAINT, excess);
        inequalities.add(inequality);
        if (environment.kind() == Environment.Kind.AGENT && !excess.isCertain() && excess.isAffineInX()) {
            environment.opposites().note(inequality, excess.graph());
        }
    }

    private void equate(String label, int at, Written residual) {
        if (residual.isCertain()) {
            Quadratic affine = residual.affine().orElseThrow(() -> nonlinearEquality(at));
            equalities.add(new Equality(label, affine.support(), affine.coefficients(), 0 - affine.constant()));
            return;
        }
        Uncertainty uncertainty = residual.uncertainty();
        equalities.addAll(Biaffine.of(residual.graph(), uncertainty.center())
                .orElseThrow(() -> notBiaffine(at, residual))
                .vanishingOn(uncertainty, label));
    }

    private ExpressionException notBiaffine(int at, Written residual) {
        Graph graph = residual.graph();
        if (!Structure.of(graph.shape()).isAffine(graph.shape().root())) {
            return nonlinearEquality(at);
        }
        boolean adapts = environment.rules().among(graph.support()).length > 0;
        return new ExpressionException(
                at,
                "an equality must be affine in its uncertain names, with finite coefficients"
                        + (adapts ? ", so a variable that adapts cannot have an uncertain factor" : "")
                        + "; write <= or >=, or keep the difference within a tolerance");
    }

    private static ExpressionException nonlinearEquality(int at) {
        return new ExpressionException(
                at, "an equality must be linear, with finite coefficients; a nonlinear one is not convex");
    }

    /** A coupling is linear, so whatever else the shared variables add is bounded by an auxiliary one. */
    private void couple(String label, Comparison comparison, Written excess) {
        GraphBuilder builder = expander.builder();
        Totals.Split split = Totals.split(excess.graph(), builder)
                .filter(unused -> excess.isCertain())
                .orElseThrow(() -> new ExpressionException(
                        comparison.at(),
                        "a constraint must be linear in the totals, with numbers for their weights; bound a total by"
                                + " a shared variable, and use that in its place"));
        boolean isEquality = comparison.relation() == Token.Kind.EQUAL;
        Quadratic common = functions.write(builder, split.rest()).affine().orElseGet(() -> {
            if (isEquality) {
                throw nonlinearEquality(comparison.at());
            }
            int bound = environment.freeAuxiliary("common part of `" + label + "`");
            limit(label, functions.write(builder, builder.minus(split.rest(), builder.variable(bound))));
            return Quadratic.affine(new int[] {bound}, new double[] {1}, 0);
        });
        compilation.totals.couple(new Coupling(label, common, isEquality, split.weights()));
    }

    /**
     * Compiles constraints of a set, whose names are in scope as variables, numbered after the problem's own.
     */
    List<SetModel.Excess> excesses(String text, int first, int dimension) {
        List<SetModel.Excess> excesses = new ArrayList<>();
        forEachComparison(text, (comparison, excess) -> {
            Graph graph = expander.builder().build(excess, 0);
            if (graph.shape().dependsOnY(graph.shape().root())
                    || Arrays.stream(graph.support()).anyMatch(variable -> variable < first)) {
                throw new ExpressionException(0, "a set may use only its own names and parameters");
            }
            compilation.countSteps(dimension);
            boolean equality = comparison.relation() == Token.Kind.EQUAL;
            if (equality && !Structure.of(graph.shape()).isAffine(graph.shape().root())) {
                throw new ExpressionException(
                        comparison.at(), "an equality in a set must be linear; any other is not convex");
            }
            excesses.add(new SetModel.Excess(graph, equality));
        });
        return excesses;
    }

    /** Passes on each comparison with what must be at most zero, or zero. An infinite limit constrains nothing. */
    private void forEachComparison(String text, BiConsumer<Comparison, Node> action) {
        Syntax.Constraint constraint = compilation.constraint(text);
        expander.indices().forEach(constraint.loops(), () -> {
            for (Comparison comparison : constraint.chain()) {
                Node left = expander.expand(comparison.left());
                Node right = expander.expand(comparison.right());
                Node low = comparison.relation() == Token.Kind.AT_LEAST ? right : left;
                Node high = comparison.relation() == Token.Kind.AT_LEAST ? left : right;
                boolean unlimited = (low.isConstant() && low.value() == Double.NEGATIVE_INFINITY)
                        || (high.isConstant() && high.value() == Double.POSITIVE_INFINITY);
                if (!unlimited || comparison.relation() == Token.Kind.EQUAL) {
                    int at = comparison.at();
                    action.accept(
                            comparison, expander.builder().minus(expander.finite(at, low), expander.finite(at, high)));
                }
                expander.restart();
            }
        });
    }
}
