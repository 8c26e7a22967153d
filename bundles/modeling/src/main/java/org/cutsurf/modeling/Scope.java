package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.syntax.Lexer;
import org.cutsurf.modeling.syntax.Parser;
import org.cutsurf.modeling.syntax.Syntax;

/**
 * The names in which a problem's expressions are written, and the compiler of those expressions.
 *
 * <p>One scope holds what all agents share, and each agent has a {@link #child} of it. They keep each parsed text and
 * share the code of functions that differ only in numbers, so the same text may be compiled for thousands of agents. A
 * scope and its children are for one thread; the functions that they return are for any. Every fault is an {@link
 * ExpressionException} whose offset lies in the text of that call.
 */
public final class Scope {
    private final Workshop workshop;
    private final Symbols symbols;
    private final DeclaredSets sets;
    private final String label;

    /** Creates the outermost scope of a problem. */
    public Scope() {
        this(new Workshop(), new Symbols(null), new DeclaredSets(), "");
    }

    private Scope(Workshop workshop, Symbols symbols, DeclaredSets sets, String label) {
        this.workshop = workshop;
        this.symbols = symbols;
        this.sets = sets;
        this.label = label;
    }

    /** Tells whether an expression can refer to something by this name. */
    public static boolean isName(String text) {
        return Lexer.isName(text);
    }

    /** Returns a scope that sees the names of this one, and may add others. */
    public Scope child() {
        return child(label);
    }

    private Scope child(String childLabel) {
        return new Scope(workshop, new Symbols(symbols), new DeclaredSets(sets), childLabel);
    }

    /** Returns a child for each value of a range such as {@code k in 1..6}, with the index as a parameter. */
    public List<Scope> each(String range) {
        Syntax.Loops loops = Parser.ranges(range);
        Indices indices = expander().indices();
        List<Scope> children = new ArrayList<>();
        indices.forEach(loops, () -> {
            Scope child = child(indices.describe("="));
            for (int level = 0; level < loops.ranges().size(); level++) {
                child.parameter(indices.names().get(level), indices.value(level));
            }
            children.add(child);
            Indices.checkCount(0, children.size(), "agents");
        });
        if (children.isEmpty()) {
            throw new ExpressionException(0, "the range is empty");
        }
        return children;
    }

    /** Returns the values that {@link #each} gave this scope, such as {@code k=3}; otherwise nothing. */
    public String label() {
        return label;
    }

    /** Vouches for whatever is compiled from now on, in any scope of the problem, and cannot be proven convex. */
    public void declareConvex() {
        workshop.declaredConvex = true;
    }

    /** Tells whether a name is taken. */
    public boolean defines(String name) {
        return symbols.find(Lexer.canonical(name)) != null;
    }

    /** Defines a number. */
    public void parameter(String name, double value) {
        parameter(name, Extent.SCALAR, new double[] {value});
    }

    /** Defines a vector, indexed from 1. */
    public void parameter(String name, double[] values) {
        parameter(name, Extent.fromOne(values.length), values.clone());
    }

    /** Defines a matrix by its rows, indexed from 1. */
    public void parameter(String name, double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        double[] values = new double[rows.length * width];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != width) {
                throw new ExpressionException(
                        0,
                        "row " + (row + 1) + " of '" + name + "' has " + rows[row].length + " entries, but row 1 has "
                                + width);
            }
            System.arraycopy(rows[row], 0, values, row * width, width);
        }
        parameter(name, Extent.fromOne(rows.length, width), values);
    }

    /** Defines a number by a formula, or a vector or a matrix by one like {@code 1/i for i in 1..n}. */
    public void parameter(String name, String formula) {
        Symbol.Parameter table = table(workshop.family(formula));
        parameter(name, table.extent(), table.values());
    }

    private void parameter(String name, Extent extent, double[] values) {
        if (!isName(name)) {
            throw new ExpressionException(
                    0,
                    "'" + name
                            + "' cannot be a name: use letters, digits and _, start with a letter, and avoid for, in and if");
        }
        symbols.define(0, name, new Symbol.Parameter(extent, values));
    }

    /** Takes a name that has no value, such as a column of text. The reason is the message if the name is used. */
    public void unusable(String name, String reason) {
        symbols.define(0, name, new Symbol.Unusable(reason));
    }

    /** Evaluates a formula in the parameters. The result may be infinite, but is never NaN. */
    public double number(String formula) {
        return expander().number(workshop.scalar(formula));
    }

    /** Evaluates a number, the name of a vector or a matrix, or a family of formulas. */
    public double[] numbers(String formula) {
        return table(workshop.family(formula)).values().clone();
    }

    /**
     * Evaluates one number for each scalar of a declaration. The formula gives one number for all, or as many as there
     * are scalars, or uses the indices of a declaration like {@code x[i in 1..n]}.
     */
    public double[] numbers(String formula, Names names) {
        Syntax.Family family = workshop.family(formula);
        List<Syntax.Range> ranges = names.declarators().get(0).ranges();
        boolean indexed = names.declarators().size() == 1
                && ranges.stream().anyMatch(range -> !range.index().isEmpty())
                && family.loops().ranges().isEmpty()
                && wholeTable(family).isEmpty();
        double[] values = table(
                        indexed ? new Syntax.Family(family.body(), new Syntax.Loops(ranges, List.of())) : family)
                .values();
        if (values.length != names.size() && values.length != 1) {
            throw new ExpressionException(0, "this gives " + values.length + " numbers for " + names.size() + " names");
        }
        double[] numbers = new double[names.size()];
        Arrays.setAll(numbers, k -> values[values.length == 1 ? 0 : k]);
        return numbers;
    }

    private Symbol.Parameter table(Syntax.Family family) {
        return wholeTable(family).orElseGet(() -> {
            if (!family.loops().conditions().isEmpty()) {
                throw new ExpressionException(
                        family.loops().conditions().get(0).at(), "a table cannot leave entries out");
            }
            Expander expander = expander();
            Extent extent = expander.indices().extent(family.loops().ranges());
            double[] values = new double[extent.size()];
            int[] filled = {0};
            expander.indices().forEach(family.loops(), () -> {
                if (filled[0] < values.length) {
                    values[filled[0]] = expander.number(family.body());
                }
                filled[0]++;
            });
            if (filled[0] != values.length) {
                throw new ExpressionException(0, "the rows of a table must be equally long");
            }
            return new Symbol.Parameter(extent, values);
        });
    }

    private Optional<Symbol.Parameter> wholeTable(Syntax.Family family) {
        return family.loops().ranges().isEmpty()
                        && family.body() instanceof Syntax.Reference reference
                        && reference.indices().isEmpty()
                        && symbols.find(reference.name()) instanceof Symbol.Parameter parameter
                        && parameter.extent().rank() > 0
                ? Optional.of(parameter)
                : Optional.empty();
    }

    /** Reads a declaration such as {@code x}, {@code a, b} or {@code flow[1..3, 1..n]}, without defining anything. */
    public Names names(String declaration) {
        List<Syntax.Declarator> declarators = workshop.declaration(declaration);
        List<Extent> extents = new ArrayList<>(declarators.size());
        int size = 0;
        for (Syntax.Declarator declarator : declarators) {
            Extent extent = declarator.ranges().isEmpty()
                    ? Extent.SCALAR
                    : expander().indices().extent(declarator.ranges());
            extents.add(extent);
            size += extent.size();
            Indices.checkCount(declarator.at(), size, "elements");
        }
        return new Names(declarators, extents, size);
    }

    /** Appends variables to the decision, with a lower and an upper bound for each scalar. */
    public void variables(Names names, double[] lower, double[] upper) {
        int first = workshop.variables.size();
        Indices.checkCount(0, (long) first + names.size(), "variables");
        List<Variable> added = new ArrayList<>(names.size());
        try {
            for (int k = 0; k < names.size(); k++) {
                added.add(new Variable(names.element(k), lower[k], upper[k]));
            }
        } catch (BadInputException empty) {
            throw new ExpressionException(0, String.valueOf(empty.getMessage()), empty);
        }
        symbols.define(names, (extent, position) -> new Symbol.Decision(extent, first + position));
        workshop.variables.addAll(added);
    }

    /** Appends one variable under any name. Expressions can use it if it {@link #isName} or looks like {@code x[3]}. */
    public void variable(Variable variable) {
        symbols.define(0, variable.name(), new Symbol.Decision(Extent.SCALAR, workshop.variables.size()));
        workshop.variables.add(variable);
    }

    /** Returns the problem's variables, in the order of x. */
    public List<Variable> variables() {
        return List.copyOf(workshop.variables);
    }

    /** Defines uncertain names, one for each coordinate of their set. */
    public void uncertain(Names names, UncertaintySet set) {
        if (set.dimension() != names.size()) {
            throw new ExpressionException(
                    0, "the set has " + set.dimension() + " coordinates for " + names.size() + " names");
        }
        int first = sets.dimension();
        Indices.checkCount(0, (long) first + names.size(), "uncertain names");
        symbols.define(names, (extent, position) -> new Symbol.Uncertain(extent, first + position));
        sets.add(names, set);
    }

    /** Compiles linear constraints on names that are yet to be defined by a polytope. An equality gives two rows. */
    public List<LinearRow> rows(Names names, String constraint) {
        int first = workshop.variables.size();
        Symbols inner = new Symbols(symbols);
        inner.define(names, (extent, position) -> new Symbol.Decision(extent, first + position));
        return new Statements(inner, sets, workshop).rows(constraint, first, names.size());
    }

    /**
     * Returns the uncertainty in some names, such as {@code y}, {@code w} or {@code w[2]}, and in any others that share
     * a set other than a box with them.
     */
    public Uncertainty uncertainty(List<String> names) {
        return sets.project(sets.withTheirSets(names.stream().flatMapToInt(this::coordinates)))
                .uncertainty();
    }

    /** Returns the uncertainty in all names, in the order of their declaration. */
    Uncertainty wholeUncertainty() {
        return sets.whole();
    }

    private IntStream coordinates(String name) {
        if (symbols.find(Lexer.canonical(name)) instanceof Symbol.Uncertain uncertain) {
            return IntStream.range(
                    uncertain.first(), uncertain.first() + uncertain.extent().size());
        }
        Expander expander = expander();
        Node node = expander.expand(workshop.family(name).body());
        int[] coordinates = expander.builder().flatten(node).indices(Op.UNCERTAIN);
        if (node.depth() > 1 || coordinates.length == 0) {
            throw new ExpressionException(0, "'" + name + "' is not an uncertain name");
        }
        return IntStream.of(coordinates);
    }

    /** Compiles a cost, negated if it is to be maximised. Refuses one that is undefined somewhere or not convex. */
    public RobustFunction cost(String text, Sense sense) {
        return new Statements(symbols, sets, workshop).cost(text, sense);
    }

    /** Compiles a constraint, a chain or a family. Refuses one that is undefined somewhere or not convex. */
    public Constraints constraints(String text) {
        return new Statements(symbols, sets, workshop).constraints(text);
    }

    private Expander expander() {
        return new Expander(symbols, workshop);
    }
}
