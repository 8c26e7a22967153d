package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Sum;
import org.cutsurf.modeling.rewriting.Rules;
import org.cutsurf.modeling.rewriting.Totals;
import org.cutsurf.modeling.syntax.Parser;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Call;
import org.cutsurf.modeling.syntax.Syntax.Family;
import org.cutsurf.modeling.syntax.Syntax.Operand;
import org.cutsurf.modeling.syntax.Syntax.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Turns one text's syntax into nodes: looks names up, unrolls loops, and folds whatever is constant as it is written, in
 * double arithmetic. The folded double is the problem's number; nothing else is rounded.
 */
final class Expander {
    /** Analyses recurse over the graph, in which a long product is as deep as it is long. */
    private static final int DEEPEST_GRAPH = 4 * Parser.DEEPEST_NESTING;

    private static final List<String> FUNCTIONS = List.of(
            "exp", "log", "sqrt", "sin", "cos", "tan", "atan", "tanh", "abs", "max", "min", "norm", "sum", "huber");
    private static final Map<String, String> OTHER_SPELLINGS = Map.of(
            "ln", "log(x)",
            "log10", "log(x)/log(10)",
            "log2", "log(x)/log(2)",
            "pow", "x^p",
            "square", "x^2",
            "pos", "max(x, 0)",
            "arctan", "atan(x)",
            "hypot", "norm(a, b)",
            "cosh", "(exp(x) + exp(-x))/2",
            "sinh", "(exp(x) - exp(-x))/2");

    private final Symbols symbols;
    private final Compilation compilation;
    private final Rules rules;
    private final Indices indices;
    private GraphBuilder builder;
    private boolean totalsAllowed;

    Expander(Environment environment) {
        this.symbols = environment.symbols();
        this.compilation = environment.compilation();
        this.rules = environment.rules();
        this.indices = new Indices(this::number, symbols, compilation);
        this.builder = new GraphBuilder(compilation.shapes);
    }

    /** Lets the text name totals, each of which becomes a {@linkplain Totals#standIn stand-in}. */
    void allowTotals() {
        totalsAllowed = true;
    }

    Indices indices() {
        return indices;
    }

    GraphBuilder builder() {
        return builder;
    }

    /** Forgets the nodes so far, between the members of a family. */
    void restart() {
        builder = new GraphBuilder(compilation.shapes);
    }

    /** Evaluates a formula in parameters and indices, which may be infinite. */
    double number(Syntax syntax) {
        Node node = expand(syntax);
        if (!node.isConstant()) {
            String culprit = node.dependsOnX() ? "a variable" : "an uncertain name";
            throw new ExpressionException(syntax.at(), "this must be a constant, but it depends on " + culprit);
        }
        return node.value();
    }

    Node expand(Syntax syntax) {
        compilation.countSteps(1);
        if (syntax instanceof Syntax.Literal literal) {
            return builder.constant(literal.value());
        } else if (syntax instanceof Reference reference) {
            return reference(reference);
        } else if (syntax instanceof Syntax.Terms terms) {
            RunningSum total = new RunningSum(terms.at());
            for (Operand term : terms.operands()) {
                total.add(term.inverted() ? -1 : 1, expand(term.value()));
            }
            return total.node();
        } else if (syntax instanceof Syntax.Factors factors) {
            return product(factors.operands());
        } else if (syntax instanceof Syntax.Power power) {
            return power(power.at(), expand(power.base()), expand(power.exponent()));
        }
        return call((Call) syntax);
    }

    /** Refuses an infinite number where it would become part of a function. */
    Node finite(int at, Node node) {
        if (node.isConstant() && Double.isInfinite(node.value())) {
            throw fault(at, "an infinite number cannot be part of a cost or a constraint");
        }
        return node;
    }

    private Node reference(Reference reference) {
        int level = indices.names().lastIndexOf(reference.name());
        Symbol symbol = level >= 0 ? null : symbols.find(reference.name());
        if (symbol == null) {
            return level >= 0 ? scalar(reference, indices.value(level)) : undeclared(reference);
        }
        Extent extent = symbol.extent();
        if (extent.rank() != reference.indices().size() && !(symbol instanceof Symbol.Unusable)) {
            throw new ExpressionException(reference.at(), extent.usage(reference.name()));
        }
        int position = 0;
        for (int k = 0; k < extent.rank(); k++) {
            Syntax index = reference.indices().get(k);
            int value = indices.whole(index);
            if (!extent.admits(k, value)) {
                return addedAlone(reference)
                        .orElseThrow(() -> fault(
                                index.at(), "index " + value + " is outside " + extent.describe(reference.name())));
            }
            position = position * extent.lengths()[k] + value - extent.firsts()[k];
        }
        return element(reference, symbol, position);
    }

    private Node element(Reference reference, Symbol symbol, int position) {
        if (symbol instanceof Symbol.Decision decision) {
            return rules.value(builder, decision.first() + position);
        } else if (symbol instanceof Symbol.Total total) {
            if (!totalsAllowed) {
                throw new ExpressionException(
                        reference.at(),
                        "'" + reference.name() + "' is a total, which only the problem's own constraints may use;"
                                + " bound it there by a shared variable, and use that here");
            }
            return Totals.standIn(builder, total.first() + position);
        } else if (symbol instanceof Symbol.Uncertain uncertain) {
            return builder.uncertain(uncertain.first() + position);
        } else if (symbol instanceof Symbol.Unusable unusable) {
            throw new ExpressionException(reference.at(), unusable.reason());
        }
        double value = ((Symbol.Parameter) symbol).values()[position];
        return folded(reference.at(), value, () -> symbol.extent().element(reference.name(), position));
    }

    /** Finds a variable that was added by itself under a name like {@code x[3]}, or an element named in backticks. */
    private Optional<Node> addedAlone(Reference reference) {
        StringJoiner name = new StringJoiner(",", reference.name() + "[", "]").setEmptyValue(reference.name());
        reference.indices().forEach(index -> name.add(Integer.toString(indices.whole(index))));
        return symbols.scalar(name.toString()).map(found -> element(reference, found.symbol(), found.position()));
    }

    /** Resolves the built-in constants, and scalars whose names look like elements. */
    private Node undeclared(Reference reference) {
        String name = reference.name();
        if (name.equals("pi") || name.equals("π")) {
            return scalar(reference, Math.PI);
        } else if (name.equalsIgnoreCase("inf") || name.equalsIgnoreCase("infinity")) {
            return scalar(reference, Double.POSITIVE_INFINITY);
        }
        return addedAlone(reference).orElseThrow(() -> unknownName(reference));
    }

    private ExpressionException unknownName(Reference reference) {
        String name = reference.name();
        String advice = FUNCTIONS.contains(name)
                ? ": write " + name + "(...)"
                : name.equals("e")
                        ? ": write exp(x) for e^x"
                        : Spelling.suggestion(
                                name,
                                Stream.concat(
                                        symbols.names(), Stream.concat(indices.names().stream(), Stream.of("pi"))));
        return new ExpressionException(reference.at(), "unknown name '" + name + "'" + advice);
    }

    private Node scalar(Reference reference, double value) {
        if (!reference.indices().isEmpty()) {
            throw new ExpressionException(reference.at(), Extent.SCALAR.usage(reference.name()));
        }
        return builder.constant(value);
    }

    private Node product(List<Operand> factors) {
        Node product = expand(factors.get(0).value());
        for (Operand factor : factors.subList(1, factors.size())) {
            Node left = product;
            Node right = expand(factor.value());
            int at = factor.at();
            if (factor.inverted() && right.isConstant() && right.value() == 0) {
                throw fault(at, "division by zero");
            } else if (left.isConstant() && right.isConstant()) {
                double value = factor.inverted() ? left.value() / right.value() : left.value() * right.value();
                product = folded(at, value, () -> shown(left) + (factor.inverted() ? "/" : "*") + shown(right));
            } else if (factor.inverted()) {
                product = made(at, builder.over(finite(at, left), finite(at, right)));
            } else {
                product = made(at, builder.times(finite(at, left), finite(at, right)));
            }
        }
        return product;
    }

    private Node power(int at, Node base, Node exponent) {
        if (base.isConstant() && exponent.isConstant()) {
            double value =
                    base.value() == 0 && exponent.value() < 0 ? Double.NaN : Math.pow(base.value(), exponent.value());
            return folded(at, value, () -> "(" + shown(base) + ")^" + shown(exponent));
        }
        return made(at, builder.raise(finite(at, base), finite(at, exponent)));
    }

    private Node call(Call call) {
        if (!FUNCTIONS.contains(call.function())) {
            throw unknownFunction(call);
        } else if (call.function().equals("sum")) {
            RunningSum total = new RunningSum(call.at());
            forEachArgument(call, term -> total.add(1, term));
            return total.node();
        }
        List<Node> arguments = new ArrayList<>(2);
        forEachArgument(call, argument -> {
            arguments.add(argument);
            Limits.check(call.at(), arguments.size(), "arguments");
        });
        return switch (call.function()) {
            case "max", "min" -> extremum(call, arguments);
            case "norm" -> norm(call, arguments);
            case "huber" -> huber(call, arguments);
            default -> elementary(call, arguments);
        };
    }

    /** An indexed name without its indices stands for all its elements, as in {@code sum(x)}. */
    void forEachMember(Family family, Consumer<Node> action) {
        Symbol whole = wholeName(family);
        if (whole == null) {
            indices.forEach(family.loops(), () -> action.accept(expand(family.body())));
            return;
        }
        compilation.countSteps(whole.extent().size());
        for (int position = 0; position < whole.extent().size(); position++) {
            action.accept(element((Reference) family.body(), whole, position));
        }
    }

    /** Tells whether a family stands for a list of values, and not for one. */
    boolean isList(Family family) {
        return !family.loops().ranges().isEmpty() || wholeName(family) != null;
    }

    private @Nullable Symbol wholeName(Family family) {
        Symbol symbol = family.loops().ranges().isEmpty()
                        && family.body() instanceof Reference reference
                        && reference.indices().isEmpty()
                        && !indices.names().contains(reference.name())
                ? symbols.find(reference.name())
                : null;
        return symbol != null && symbol.extent().rank() > 0 ? symbol : null;
    }

    private void forEachArgument(Call call, Consumer<Node> action) {
        call.arguments().forEach(argument -> forEachMember(argument, action));
    }

    private Node extremum(Call call, List<Node> arguments) {
        if (arguments.isEmpty()) {
            throw fault(call.at(), call.function() + " of nothing: its range is empty");
        }
        boolean greatest = call.function().equals("max");
        if (arguments.stream().allMatch(Node::isConstant)) {
            DoubleStream values = arguments.stream().mapToDouble(Node::value);
            return builder.constant((greatest ? values.max() : values.min()).orElseThrow());
        }
        double neutral = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        arguments.removeIf(argument -> argument.isConstant() && argument.value() == neutral);
        arguments.forEach(argument -> finite(call.at(), argument));
        return made(call.at(), greatest ? builder.max(arguments) : builder.min(arguments));
    }

    private Node norm(Call call, List<Node> components) {
        if (components.stream().allMatch(Node::isConstant)) {
            return builder.constant(components.stream().mapToDouble(Node::value).reduce(0, Math::hypot));
        }
        components.forEach(component -> finite(call.at(), component));
        return made(call.at(), builder.norm(components));
    }

    private Node huber(Call call, List<Node> arguments) {
        if (arguments.size() != 2) {
            throw fault(
                    call.at(),
                    "huber takes a residual and a width, as in huber(r, 1), but has " + arguments.size()
                            + (arguments.size() == 1 ? " argument" : " arguments"));
        }
        Node residual = finite(call.at(), arguments.get(0));
        Node width = arguments.get(1);
        if (!width.isConstant() || width.value() < 0) {
            throw fault(call.at(), "the width of huber must be a constant of zero or more");
        } else if (residual.isConstant()) {
            double size = Math.abs(residual.value());
            double inner = Math.min(size, width.value());
            return builder.constant(inner * (2 * size - inner));
        } else if (width.value() == 0) {
            return builder.constant(0);
        }
        return made(
                call.at(),
                Double.isInfinite(width.value()) ? builder.power(residual, 2) : builder.huber(residual, width.value()));
    }

    private Node elementary(Call call, List<Node> arguments) {
        if (arguments.size() != 1) {
            throw fault(call.at(), call.function() + " takes one argument, but has " + arguments.size());
        }
        Op op = Op.valueOf(call.function().toUpperCase(Locale.ROOT));
        Node argument = arguments.get(0);
        if (argument.isConstant()) {
            double value = op == Op.LOG && argument.value() == 0 ? Double.NaN : op.apply(argument.value());
            return folded(call.at(), value, () -> call.function() + "(" + shown(argument) + ")");
        }
        return made(call.at(), builder.apply(op, argument));
    }

    private ExpressionException unknownFunction(Call call) {
        String name = call.function();
        Symbol symbol = symbols.find(name);
        if (symbol != null || indices.names().contains(name) || name.equals("pi")) {
            String advice = symbol != null && symbol.extent().rank() > 0
                    ? name + "[...] for an element"
                    : name + "*(...) for a product";
            return new ExpressionException(call.at(), "'" + name + "' is no function: write " + advice);
        }
        String advice = OTHER_SPELLINGS.containsKey(name)
                ? ": write " + OTHER_SPELLINGS.get(name)
                : Spelling.suggestion(name, FUNCTIONS.stream());
        return new ExpressionException(
                call.at(),
                "unknown function '" + name + "'"
                        + (advice.isEmpty() ? "; there are " + String.join(", ", FUNCTIONS) : advice));
    }

    private Node folded(int at, double value, Supplier<String> operation) {
        if (Double.isNaN(value)) {
            throw fault(at, operation.get() + " is undefined");
        }
        return builder.constant(value);
    }

    private Node made(int at, Node node) {
        Limits.checkOperations(at, builder.size());
        if (node.depth() > DEEPEST_GRAPH) {
            throw new ExpressionException(at, "nested too deeply; the limit is " + DEEPEST_GRAPH + " operations");
        }
        return node.writtenAt(at);
    }

    private static String shown(Node constant) {
        return Numbers.show(constant.value());
    }

    private ExpressionException fault(int at, String cause) {
        return indices.fault(at, cause);
    }

    /** A sum whose constant terms are added up as they come. */
    private final class RunningSum {
        private final int at;
        private @Nullable Sum terms;
        private int count;
        private double constant;

        RunningSum(int at) {
            this.at = at;
        }

        void add(double sign, Node term) {
            if (term.isConstant()) {
                constant += sign * term.value();
            } else {
                Limits.check(at, ++count, "terms");
                terms = (terms == null ? builder.sum() : terms).add(sign, term);
            }
        }

        Node node() {
            Node number = folded(at, constant, () -> "inf - inf");
            return terms == null
                    ? number
                    : made(at, terms.add(1, finite(at, number)).node());
        }
    }
}
