package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.function.Linear;
import org.cutsurf.modeling.graph.Flattening;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Comparison;
import org.cutsurf.modeling.syntax.Token;

/** Compiles one text of a scope: a cost, a constraint, or the faces of a polytope. */
final class Statements {
    private final Workshop workshop;
    private final DeclaredSets sets;
    private final Expander expander;

    Statements(Symbols symbols, DeclaredSets sets, Workshop workshop) {
        this.workshop = workshop;
        this.sets = sets;
        this.expander = new Expander(symbols, workshop);
    }

    RobustFunction cost(String text, Sense sense) {
        Syntax.Family family = workshop.family(text);
        if (!family.loops().ranges().isEmpty()) {
            throw new ExpressionException(
                    family.loops().ranges().get(0).at(), "a cost is one number: write sum(... for i in 1..n)");
        }
        Node cost = expander.finite(0, expander.expand(family.body()));
        return sense == Sense.MINIMIZE
                ? function(text, Role.COST, cost)
                : function(text, Role.GAIN, expander.builder().scaled(-1, cost));
    }

    Constraints constraints(String text) {
        List<RobustFunction> inequalities = new ArrayList<>(1);
        List<Equality> equalities = new ArrayList<>(0);
        forEachComparison(text, (comparison, excess) -> {
            String label = expander.indices().names().isEmpty()
                    ? comparison.text()
                    : comparison.text() + " for " + expander.indices().describe(" = ");
            if (comparison.relation() == Token.Kind.EQUAL) {
                equalities.add(equality(label, comparison.at(), excess));
            } else {
                inequalities.add(function(label, Role.CONSTRAINT, excess));
            }
        });
        return new Constraints(inequalities, equalities);
    }

    /** The polytope's names are in scope as variables, numbered after the problem's own. */
    List<LinearRow> rows(String text, int first, int dimension) {
        List<LinearRow> rows = new ArrayList<>();
        forEachComparison(text, (comparison, excess) -> {
            Graph graph = expander.builder().build(excess, 0);
            if (graph.shape().dependsOnY(graph.shape().root())
                    || Arrays.stream(graph.support()).anyMatch(variable -> variable < first)) {
                throw new ExpressionException(0, "a polytope may use only its own names and parameters");
            }
            Equality face = Linear.zeroOf(text, graph)
                    .orElseThrow(() -> new ExpressionException(0, "a polytope's constraints must be linear"));
            workshop.countSteps(dimension);
            double[] coefficients = new double[dimension];
            for (int k = 0; k < face.support().length; k++) {
                coefficients[face.support()[k] - first] = face.coefficients()[k];
            }
            rows.add(new LinearRow(coefficients, face.target()));
            if (comparison.relation() == Token.Kind.EQUAL) {
                rows.add(new LinearRow(
                        Arrays.stream(coefficients).map(c -> 0 - c).toArray(), 0 - face.target()));
            }
        });
        return rows;
    }

    /** Passes on each comparison with what must be at most zero, or zero. An infinite limit constrains nothing. */
    private void forEachComparison(String text, BiConsumer<Comparison, Node> action) {
        Syntax.Constraint constraint = workshop.constraint(text);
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

    private Equality equality(String text, int at, Node residual) {
        Flattening nodes = expander.builder().flatten(residual);
        int[] uncertain = nodes.indices(Op.UNCERTAIN);
        if (uncertain.length > 0) {
            throw new ExpressionException(
                    at,
                    "an equality must be certain, but this one uses the uncertain name '" + sets.name(uncertain[0])
                            + "'; write <= or >=, or keep the difference within a tolerance");
        }
        Graph graph = nodes.graph(0, coordinate -> coordinate);
        workshop.countFunction(graph);
        return Linear.zeroOf(text, graph)
                .orElseThrow(() -> new ExpressionException(
                        at, "an equality must be linear, with finite coefficients; a nonlinear one is not convex"));
    }

    private RobustFunction function(String text, Role role, Node root) {
        Flattening nodes = expander.builder().flatten(root);
        DeclaredSets.Projection projection = sets.project(nodes.indices(Op.UNCERTAIN));
        Graph graph = nodes.graph(projection.uncertainty().dimension(), projection::position);
        workshop.countFunction(graph);
        Region region = new Region(workshop.variables, projection.uncertainty());
        return new Admission(text, role, workshop.declaredConvex, workshop.shapes).admit(graph, region, nodes::origin);
    }
}
