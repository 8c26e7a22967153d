package org.cutsurf.modeling;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.rewriting.Totals;
import org.cutsurf.modeling.syntax.Parser;
import org.cutsurf.modeling.syntax.Syntax;

/** What all scopes of one problem share: its totals, what is worth working out only once, and the count of its size. */
final class Compilation {
    /** What a function takes apart from its operations, counted in operations. */
    private static final int OPERATIONS_PER_FUNCTION = 8;

    final Shapes shapes = new Shapes();
    final Totals totals = new Totals();
    final Deduplication deduplication = new Deduplication();
    final LinearContributions linearContributions = new LinearContributions();
    boolean declaredConvex;

    private final Map<String, Syntax.Family> families = new Recent<>();
    private final Map<String, Syntax.Constraint> constraints = new Recent<>();
    private final Map<String, List<Syntax.Declarator>> declarations = new Recent<>();
    private final Map<String, List<Syntax.Selector>> selectors = new Recent<>();
    private final Map<String, Names> names = new Recent<>();
    private final IdentityHashMap<Syntax.Range, ConditionLookup> lookups = new IdentityHashMap<>();
    private long variables;
    private long steps;
    private long operations;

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

    List<Syntax.Selector> selectors(String text) {
        return selectors.computeIfAbsent(text, Parser::selectors);
    }

    /** Returns the names of a declaration: those of its last use, if it had the same extents then. */
    Names names(String text, List<Syntax.Declarator> declarators, List<Extent> extents, int size) {
        return names.compute(
                text,
                (key, last) -> last != null && last.hasExtents(extents) ? last : new Names(declarators, extents, size));
    }

    /** Returns the lookup for one range of some loops, inside the given indices. */
    ConditionLookup lookup(Syntax.Loops loops, int range, List<String> outerIndices) {
        if (lookups.size() > Recent.KEPT) {
            lookups.clear();
        }
        return lookups.compute(
                loops.ranges().get(range),
                (key, last) -> last != null && last.isInside(outerIndices)
                        ? last
                        : new ConditionLookup(loops, range, outerIndices));
    }

    void countVariables(int count) {
        variables += count;
        if (variables > Limits.MOST_VARIABLES) {
            throw Limits.tooMany(0, "variables", Limits.MOST_VARIABLES);
        }
    }

    void countSteps(int count) {
        steps += count;
        if (steps > Limits.MOST_STEPS) {
            throw Limits.tooMany(0, "steps to expand the problem's expressions", Limits.MOST_STEPS);
        }
    }

    void countFunction(Graph graph) {
        operations += graph.shape().size() + OPERATIONS_PER_FUNCTION;
        if (operations > Limits.MOST_OPERATIONS) {
            throw Limits.tooMany(0, "operations in the problem's expressions", Limits.MOST_OPERATIONS);
        }
    }
}
