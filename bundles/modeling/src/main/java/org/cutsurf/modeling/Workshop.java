package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.syntax.Parser;
import org.cutsurf.modeling.syntax.Syntax;

/** What all scopes of one problem share: its variables, parsed texts and shapes, and the limits on its size. */
final class Workshop {
    /** Of one range, one declaration, one family, or one expression's terms. */
    static final int MOST_ELEMENTS = 2_000_000;

    /** Over the whole problem. At the limit, reading takes some seconds. */
    private static final long MOST_STEPS = 100_000_000;

    /** Over the whole problem. At the limit, the functions take about half a gigabyte. */
    private static final long MOST_NODES = 10_000_000;

    /** What a function takes apart from its nodes, counted in nodes. */
    private static final int NODES_PER_FUNCTION = 8;

    final List<Variable> variables = new ArrayList<>();
    final Shapes shapes = new Shapes();
    boolean declaredConvex;

    private final Map<String, Syntax.Family> families = new HashMap<>();
    private final Map<String, Syntax.Constraint> constraints = new HashMap<>();
    private final Map<String, List<Syntax.Declarator>> declarations = new HashMap<>();
    private long steps;
    private long nodes;

    Syntax.Family family(String text) {
        return families.computeIfAbsent(text, Parser::family);
    }

    /** Parses a formula that must stand for one number, and so has no loops at its end. */
    Syntax scalar(String text) {
        Syntax.Family family = family(text);
        if (!family.loops().ranges().isEmpty()) {
            throw new ExpressionException(family.loops().ranges().get(0).at(), "one number is needed here");
        }
        return family.body();
    }

    Syntax.Constraint constraint(String text) {
        return constraints.computeIfAbsent(text, Parser::constraint);
    }

    List<Syntax.Declarator> declaration(String text) {
        return declarations.computeIfAbsent(text, Parser::declaration);
    }

    void countSteps(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw tooLarge(MOST_STEPS + " steps to expand");
        }
    }

    void countFunction(Graph graph) {
        nodes += graph.shape().size() + NODES_PER_FUNCTION;
        if (nodes > MOST_NODES) {
            throw tooLarge(MOST_NODES + " operations");
        }
    }

    private static ExpressionException tooLarge(String limit) {
        return new ExpressionException(0, "the problem is too large: its expressions take more than " + limit);
    }
}
