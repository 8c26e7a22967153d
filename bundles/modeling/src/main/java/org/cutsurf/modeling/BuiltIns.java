package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.syntax.Syntax.Call;

/** Applies the functions of the language. A call on constants alone is folded. */
final class BuiltIns {
    static final List<String> NAMES = List.of(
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

    private final Expander expander;
    private final Symbols symbols;
    private final Indices indices;

    BuiltIns(Expander expander, Symbols symbols) {
        this.expander = expander;
        this.symbols = symbols;
        this.indices = expander.indices();
    }

    Node apply(Call call) {
        if (!NAMES.contains(call.function())) {
            throw unknownFunction(call);
        } else if (call.function().equals("sum")) {
            return expander.sum(call);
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

    private void forEachArgument(Call call, Consumer<Node> action) {
        call.arguments().forEach(argument -> expander.forEachMember(argument, action));
    }

    private Node extremum(Call call, List<Node> arguments) {
        if (arguments.isEmpty()) {
            throw indices.fault(call.at(), call.function() + " of nothing: its range is empty");
        }
        boolean greatest = call.function().equals("max");
        if (arguments.stream().allMatch(Node::isConstant)) {
            DoubleStream values = arguments.stream().mapToDouble(Node::value);
            return expander.builder().constant((greatest ? values.max() : values.min()).orElseThrow());
        }
        double neutral = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        arguments.removeIf(argument -> argument.isConstant() && argument.value() == neutral);
        arguments.forEach(argument -> expander.finite(call.at(), argument));
        return expander.made(
                call.at(),
                greatest
                        ? expander.builder().max(arguments)
                        : expander.builder().min(arguments));
    }

    private Node norm(Call call, List<Node> components) {
        if (components.stream().allMatch(Node::isConstant)) {
            return expander.builder()
                    .constant(components.stream().mapToDouble(Node::value).reduce(0, Math::hypot));
        }
        components.forEach(component -> expander.finite(call.at(), component));
        return expander.made(call.at(), expander.builder().norm(components));
    }

    private Node huber(Call call, List<Node> arguments) {
        if (arguments.size() != 2) {
            throw indices.fault(
                    call.at(),
                    "huber takes a residual and a width, as in huber(r, 1), but has " + arguments.size()
                            + (arguments.size() == 1 ? " argument" : " arguments"));
        }
        Node residual = expander.finite(call.at(), arguments.get(0));
        Node width = arguments.get(1);
        if (!width.isConstant() || width.value() < 0) {
            throw indices.fault(call.at(), "the width of huber must be a constant of zero or more");
        } else if (residual.isConstant()) {
            double size = Math.abs(residual.value());
            double inner = Math.min(size, width.value());
            return expander.builder().constant(inner * (2 * size - inner));
        } else if (width.value() == 0) {
            return expander.builder().constant(0);
        }
        return expander.made(
                call.at(),
                Double.isInfinite(width.value())
                        ? expander.builder().power(residual, 2)
                        : expander.builder().huber(residual, width.value()));
    }

    private Node elementary(Call call, List<Node> arguments) {
        if (arguments.size() != 1) {
            throw indices.fault(call.at(), call.function() + " takes one argument, but has " + arguments.size());
        }
        Op op = Op.valueOf(call.function().toUpperCase(Locale.ROOT));
        Node argument = arguments.get(0);
        if (argument.isConstant()) {
            double value = op == Op.LOG && argument.value() == 0 ? Double.NaN : op.apply(argument.value());
            return expander.folded(
                    call.at(), value, () -> call.function() + "(" + Numbers.show(argument.value()) + ")");
        }
        return expander.made(call.at(), expander.builder().apply(op, argument));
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
                : Spelling.suggestion(name, NAMES.stream());
        return new ExpressionException(
                call.at(),
                "unknown function '" + name + "'"
                        + (advice.isEmpty() ? "; there are " + String.join(", ", NAMES) : advice));
    }
}
