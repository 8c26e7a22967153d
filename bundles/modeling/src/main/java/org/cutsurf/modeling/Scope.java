package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.function.Linear;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.syntax.Lexer;
import org.cutsurf.modeling.syntax.Parser;
import org.cutsurf.modeling.syntax.Syntax;

/**
 * The names in which a problem's expressions are written, and the compiler of those expressions.
 *
 * <p>One scope holds what all agents share, and an {@link AgentBuilder} has one for its agent. They keep
 * parsed texts and share the code of functions that differ only in numbers, so the same text may be compiled for thousands of agents. A
 * scope and its children are for one thread; the functions that they return are for any. Every fault is an {@link
 * ExpressionException} whose offset lies in the text of that call.
 */
public final class Scope {
    /** The most agents that {@link #each} makes, and that a problem file may have. */
    public static final int MOST_AGENTS = Limits.MOST_AGENTS;

    private final Environment environment;
    private final Compilation compilation;
    private final Symbols symbols;
    private final DeclaredSets sets;
    private final String label;

    /** Creates the outermost scope of a problem. */
    public Scope() {
        this(Environment.outermost(), "");
    }

    Scope(Environment environment, String label) {
        this.environment = environment;
        this.compilation = environment.compilation();
        this.symbols = environment.symbols();
        this.sets = environment.sets();
        this.label = label;
    }

    /** Tells whether an expression can refer to something by this name. */
    public static boolean isName(String text) {
        return Lexer.isName(text);
    }

    /** Returns a name as an expression must write it: in backticks, unless it {@link #isName}. */
    public static String quoted(String name) {
        return Lexer.quoted(name);
    }

    /** Returns a scope that sees the names of this one, and may add others. Its variables join those of this one. */
    public Scope child() {
        return child(label);
    }

    /** Returns a child with the cells of a table's row as parameters. A constraint's text shows those that it uses. */
    public Scope row(Map<String, Double> cells) {
        Scope child = child();
        cells.forEach((name, value) -> child.parameter(quoted(name), value));
        child.symbols.markAsRow();
        return child;
    }

    private Scope child(String childLabel) {
        return new Scope(environment.child(), childLabel);
    }

    /** Returns a child for each value of a range such as {@code k in 1..6}, with the index as a parameter. */
    public List<Scope> each(String range) {
        Syntax.Loops loops = Parser.ranges(range);
        Indices indices = expander().indices();
        int[] count = {0};
        indices.forEach(loops, () -> Limits.checkAgents(++count[0]));
        if (count[0] == 0) {
            throw new ExpressionException(0, "the range is empty");
        }
        List<Scope> children = new ArrayList<>(count[0]);
        indices.forEach(loops, () -> {
            Scope child = child(indices.describe("="));
            for (int level = 0; level < loops.ranges().size(); level++) {
                child.parameter(quoted(indices.names().get(level)), indices.value(level));
            }
            child.symbols.markAsRow();
            children.add(child);
        });
        return children;
    }

    /** Returns the values that {@link #each} gave this scope, such as {@code k=3}; otherwise nothing. */
    public String label() {
        return label;
    }

    /** Vouches for whatever is compiled from now on, in any scope of the problem, and cannot be proven convex. */
    public void declareConvex() {
        compilation.declaredConvex = true;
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

    /** Defines a number by a formula, or an array by one like {@code 1/i for i in 1..n}. */
    public void parameter(String name, String formula) {
        Symbol.Parameter table = new Tabulation(environment).table(formula);
        parameter(name, table.extent(), table.values());
    }

    private void parameter(String name, Extent extent, double[] values) {
        String plain = Lexer.unquoted(name)
                .orElseThrow(() -> new ExpressionException(
                        0,
                        "'" + name + "' cannot be a name: use letters, digits and _, start with a letter, and avoid"
                                + " for, in and if; or put it in backticks"));
        symbols.define(0, plain, new Symbol.Parameter(extent, values));
    }

    /** Takes a name that has no value, such as a column of text. The reason is the message if the name is used. */
    public void unusable(String name, String reason) {
        symbols.define(0, name, new Symbol.Unusable(reason));
    }

    /** Evaluates a formula in the parameters. The result may be infinite, but is never NaN. */
    public double number(String formula) {
        return expander().number(compilation.scalar(formula));
    }

    /** Evaluates a number, the name of a vector or a matrix, or a family of formulas. */
    public double[] numbers(String formula) {
        return new Tabulation(environment).table(formula).values().clone();
    }

    /** Evaluates the name of a matrix, or a family of formulas in two indices, to its rows. */
    public double[][] matrix(String formula) {
        Symbol.Parameter table = new Tabulation(environment).table(formula);
        if (table.extent().rank() != 2) {
            throw new ExpressionException(0, "a matrix is needed here");
        }
        int width = table.extent().lengths()[1];
        double[][] rows = new double[table.extent().lengths()[0]][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(table.values(), row * width, (row + 1) * width));
        return rows;
    }

    /**
     * Evaluates one number for each scalar of a declaration. The formula gives one number for all, or as many as there
     * are scalars, or uses the indices of a declaration like {@code x[i in 1..n]}.
     */
    public double[] numbers(String formula, Names names) {
        return new Tabulation(environment).oneForEach(formula, names);
    }

    /** Reads a declaration such as {@code x}, {@code a, b} or {@code flow[1..3, 1..n]}, without defining anything. */
    public Names names(String declaration) {
        List<Syntax.Declarator> declarators = compilation.declaration(declaration);
        List<Extent> extents = new ArrayList<>(declarators.size());
        int size = 0;
        for (Syntax.Declarator declarator : declarators) {
            Extent extent = declarator.ranges().isEmpty()
                    ? Extent.SCALAR
                    : expander().indices().extent(declarator.ranges());
            extents.add(extent);
            size += extent.size();
            Limits.check(declarator.at(), size, "elements");
        }
        return compilation.names(declaration, declarators, extents, size);
    }

    /** Appends variables to the decision, with a lower and an upper bound for each scalar. */
    public void variables(Names names, double[] lower, double[] upper) {
        int first = environment.decision().size();
        compilation.countVariables(names.size());
        List<Variable> added = new ArrayList<>(names.size());
        try {
            for (int k = 0; k < names.size(); k++) {
                added.add(new Variable(names.element(k), lower[k], upper[k]));
            }
        } catch (BadInputException empty) {
            throw new ExpressionException(0, String.valueOf(empty.getMessage()), empty);
        }
        symbols.define(names, (extent, position) -> new Symbol.Decision(extent, first + position));
        added.forEach(environment.decision()::append);
    }

    /** Appends one variable under any name. Expressions write it {@link #quoted}, or as it is if it looks like {@code x[3]}. */
    public void variable(Variable variable) {
        compilation.countVariables(1);
        symbols.define(
                0,
                variable.name(),
                new Symbol.Decision(Extent.SCALAR, environment.decision().size()));
        environment.decision().append(variable);
    }

    /** Returns the variables so far in the order of x: the shared ones, and in an agent's scope then its own. */
    public List<Variable> variables() {
        return environment.decision().snapshot();
    }

    /** Returns the index in x of the variable that results call by a name, such as {@code flow[1,2]}. */
    public OptionalInt variableIndex(String name) {
        Symbols.Scalar found = symbols.scalar(Lexer.canonical(name)).orElse(null);
        return found != null && found.symbol() instanceof Symbol.Decision decision
                ? OptionalInt.of(decision.first() + found.position())
                : OptionalInt.empty();
    }

    /** Defines totals: sums to which agents contribute, and which the outermost scope's constraints may use. */
    public void totals(Names names) {
        int first = compilation.totals.names().size();
        Limits.check(0, (long) first + names.size(), "totals");
        symbols.define(names, (extent, position) -> new Symbol.Total(extent, first + position));
        compilation.totals.declare(names.elements());
    }

    /** Returns the names of the problem's totals. */
    public List<String> totals() {
        return List.copyOf(compilation.totals.names());
    }

    /** Returns the constraints on totals that {@link #constraints} has met. */
    public List<Coupling> couplings() {
        return List.copyOf(compilation.totals.couplings());
    }

    /** Defines uncertain names that have no elements, as {@code error[1..n]} has none for n = 0. */
    public void uncertain(Names names) {
        if (names.size() > 0) {
            throw new ExpressionException(0, "uncertain names need a set");
        }
        symbols.define(names, Symbol.Uncertain::new);
    }

    /** Defines uncertain names, one for each coordinate of their set. */
    public void uncertain(Names names, UncertaintySet set) {
        if (set.dimension() != names.size()) {
            throw new ExpressionException(
                    0, "the set has " + set.dimension() + " coordinates for " + names.size() + " names");
        }
        int first = sets.dimension();
        Limits.check(0, (long) first + names.size(), "uncertain names");
        symbols.define(names, (extent, position) -> new Symbol.Uncertain(extent, first + position));
        sets.add(names, set);
    }

    /** Compiles linear constraints on names that are yet to be defined by a polytope. An equality gives two rows. */
    public List<LinearRow> rows(Names names, String constraint) {
        int first = environment.decision().size();
        List<LinearRow> rows = new ArrayList<>();
        for (SetModel.Excess excess : setCompiler(names, first).apply(constraint)) {
            Equality face = Linear.zeroOf(constraint, excess.graph())
                    .orElseThrow(() -> new ExpressionException(0, "a polytope's constraints must be linear"));
            double[] coefficients = new double[names.size()];
            for (int k = 0; k < face.support().length; k++) {
                coefficients[face.support()[k] - first] = face.coefficients()[k];
            }
            rows.add(new LinearRow(coefficients, face.target()));
            if (excess.equality()) {
                rows.add(new LinearRow(
                        Arrays.stream(coefficients).map(c -> 0 - c).toArray(), 0 - face.target()));
            }
        }
        return rows;
    }

    /** Starts the set of some names that are yet to be defined by {@link #uncertain(Names, UncertaintySet)}. */
    public SetModel set(Names names) {
        int first = environment.decision().size();
        return new SetModel(names, first, setCompiler(names, first));
    }

    private Function<String, List<SetModel.Excess>> setCompiler(Names names, int first) {
        return constraint -> {
            Environment inner = environment.child();
            inner.symbols().define(names, (extent, position) -> new Symbol.Decision(extent, first + position));
            return new Statements(inner).excesses(constraint, first, names.size());
        };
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
        Node node = expander.expand(compilation.family(name).body());
        int[] coordinates = expander.builder().flatten(node).indices(Op.UNCERTAIN);
        if (node.depth() > 1 || coordinates.length == 0) {
            throw new ExpressionException(0, "'" + name + "' is not an uncertain name");
        }
        return IntStream.of(coordinates);
    }

    /** Compiles a cost, negated if it is to be maximised. Refuses one that is undefined somewhere or not convex. */
    public RobustFunction cost(String text, Sense sense) {
        return new Statements(environment.kind() == Environment.Kind.AGENT ? environment : environment.child())
                .cost(text, sense);
    }

    /**
     * Compiles a constraint, a chain or a family. Refuses one that is undefined somewhere or not convex. In the
     * outermost scope it may add auxiliary {@link #variables()} and {@link #couplings}, so compile it before any agent.
     */
    public Constraints constraints(String text) {
        return new Statements(environment).constraints(text);
    }

    Environment environment() {
        return environment;
    }

    private Expander expander() {
        return new Expander(environment);
    }
}
