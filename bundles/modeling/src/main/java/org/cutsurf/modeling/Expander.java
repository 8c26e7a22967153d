package org.cutsurf.modeling;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.graph.Sum;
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

    private final Compilation compilation;
    private final Indices indices;
    private final References references;
    private final BuiltIns builtIns;
    private GraphBuilder builder;

    Expander(Environment environment) {
        this.compilation = environment.compilation();
        this.indices = new Indices(this::number, environment.symbols(), compilation);
        this.references = new References(this, environment);
        this.builtIns = new BuiltIns(this, environment.symbols());
        this.builder = new GraphBuilder(compilation.shapes);
    }

    References references() {
        return references;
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
            return references.resolve(reference);
        } else if (syntax instanceof Syntax.Terms terms) {
            RunningSum total = new RunningSum(terms.at());
            for (Operand term : terms.operands()) {
                total.add(term.inverted() ? -1 : 1, term.value());
            }
            return total.node();
        } else if (syntax instanceof Syntax.Factors factors) {
            return product(factors.operands(), factors.operands().size());
        } else if (syntax instanceof Syntax.Power power) {
            return power(power.at(), expand(power.base()), expand(power.exponent()));
        }
        return builtIns.apply((Call) syntax);
    }

    /** Refuses an infinite number where it would become part of a function. */
    Node finite(int at, Node node) {
        if (node.isConstant() && Double.isInfinite(node.value())) {
            throw fault(at, "an infinite number cannot be part of a cost or a constraint");
        }
        return node;
    }

    Node sum(Call call) {
        RunningSum total = new RunningSum(call.at());
        for (Family argument : call.arguments()) {
            if (references.wholeName(argument) == null) {
                indices.forEach(argument.loops(), () -> total.add(1, argument.body()));
            } else {
                forEachMember(argument, term -> total.add(1, term));
            }
        }
        return total.node();
    }

    /** Multiplies the first few factors, from left to right. */
    private Node product(List<Operand> factors, int count) {
        Node product = expand(factors.get(0).value());
        for (int k = 1; k < count; k++) {
            product = combine(product, factors.get(k), expand(factors.get(k).value()));
        }
        return product;
    }

    private Node combine(Node left, Operand factor, Node right) {
        int at = factor.at();
        if (factor.inverted() && right.isConstant() && right.value() == 0) {
            throw fault(at, "division by zero");
        } else if (left.isConstant() && right.isConstant()) {
            double value = factor.inverted() ? left.value() / right.value() : left.value() * right.value();
            return folded(at, value, () -> shown(left) + (factor.inverted() ? "/" : "*") + shown(right));
        } else if (factor.inverted()) {
            return made(at, builder.over(finite(at, left), finite(at, right)));
        }
        return made(at, builder.times(finite(at, left), finite(at, right)));
    }

    private Node power(int at, Node base, Node exponent) {
        if (base.isConstant() && exponent.isConstant()) {
            double value =
                    base.value() == 0 && exponent.value() < 0 ? Double.NaN : Math.pow(base.value(), exponent.value());
            return folded(at, value, () -> "(" + shown(base) + ")^" + shown(exponent));
        }
        return made(at, builder.raise(finite(at, base), finite(at, exponent)));
    }

    /** An indexed name without its indices stands for all its elements, as in {@code sum(x)}. */
    void forEachMember(Family family, Consumer<Node> action) {
        Symbol whole = references.wholeName(family);
        if (whole == null) {
            indices.forEach(family.loops(), () -> action.accept(expand(family.body())));
            return;
        }
        compilation.countSteps(whole.extent().size());
        for (int position = 0; position < whole.extent().size(); position++) {
            action.accept(references.element((Reference) family.body(), whole, position));
        }
    }

    /** Tells whether a family stands for a list of values, and not for one. */
    boolean isList(Family family) {
        return !family.loops().ranges().isEmpty() || references.wholeName(family) != null;
    }

    Node folded(int at, double value, Supplier<String> operation) {
        if (Double.isNaN(value)) {
            throw fault(at, operation.get() + " is undefined");
        }
        return builder.constant(value);
    }

    Node made(int at, Node node) {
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
        private double constantTerms;

        RunningSum(int at) {
            this.at = at;
        }

        /** In the commonest term, a number times something, the number becomes the weight and needs no node. */
        void add(double sign, Syntax term) {
            if (!(term instanceof Syntax.Factors factors)) {
                add(sign, expand(term));
                return;
            }
            int leading = factors.operands().size() - 1;
            Operand last = factors.operands().get(leading);
            Node left = product(factors.operands(), leading);
            Node right = expand(last.value());
            if (left.isConstant() && left.value() != 0 && !right.isConstant() && !last.inverted()) {
                add(sign * finite(last.at(), left).value(), right);
            } else {
                add(sign, combine(left, last, right));
            }
        }

        void add(double weight, Node term) {
            if (term.isConstant()) {
                constant += weight * term.value();
                constantTerms += Math.abs(weight * term.value());
            } else {
                Limits.check(at, ++count, "terms");
                terms = (terms == null ? builder.sum() : terms).add(weight, term);
            }
        }

        Node node() {
            Node number = folded(at, Numbers.unlessRounding(constant, constantTerms), () -> "inf - inf");
            return terms == null
                    ? number
                    : made(at, terms.add(1, finite(at, number)).node());
        }
    }
}
