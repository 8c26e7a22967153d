package org.cutsurf.modeling.syntax;

import java.util.Collection;
import java.util.List;

/** An expression as it was written. Sums and products are lists, so that only brackets and powers make a tree deep. */
public sealed interface Syntax {
    /** Returns the offset in the text that a message should point at. */
    int at();

    /** Adds the names that occur in this expression, those of indices included. */
    default void collectNames(Collection<String> names) {
        if (this instanceof Reference reference) {
            names.add(reference.name());
            reference.indices().forEach(index -> index.collectNames(names));
        } else if (this instanceof Terms terms) {
            terms.operands().forEach(term -> term.value().collectNames(names));
        } else if (this instanceof Factors factors) {
            factors.operands().forEach(factor -> factor.value().collectNames(names));
        } else if (this instanceof Power power) {
            power.base().collectNames(names);
            power.exponent().collectNames(names);
        } else if (this instanceof Call call) {
            for (Family argument : call.arguments()) {
                argument.body().collectNames(names);
                argument.loops().collectNames(names);
            }
        }
    }

    /** A number. */
    record Literal(int at, double value) implements Syntax {}

    /** A name, with the indices in square brackets after it. */
    record Reference(int at, String name, List<Syntax> indices) implements Syntax {}

    /** Terms that are added or, if inverted, subtracted. */
    record Terms(int at, List<Operand> operands) implements Syntax {}

    /** Factors that multiply or, if inverted, divide. */
    record Factors(int at, List<Operand> operands) implements Syntax {}

    /** A power. */
    record Power(int at, Syntax base, Syntax exponent) implements Syntax {}

    /** A function of its arguments. */
    record Call(int at, String function, List<Family> arguments) implements Syntax {}

    /** A term or a factor, with the place of its operator. */
    record Operand(int at, boolean inverted, Syntax value) {}

    /** An expression, once for each pass of its loops. */
    record Family(Syntax body, Loops loops) {}

    /** The clauses {@code for i in 1..n, j in 1..n if i != j}; without ranges they make one pass. */
    record Loops(List<Range> ranges, List<Comparison> conditions) {
        static final Loops NONE = new Loops(List.of(), List.of());

        /** Returns the loops over some ranges, with no condition. */
        public static Loops over(List<Range> ranges) {
            return new Loops(ranges, List.of());
        }

        /** Adds the indices, and the names in their ranges and conditions. */
        public void collectNames(Collection<String> names) {
            for (Range range : ranges) {
                names.add(range.index());
                range.first().collectNames(names);
                range.last().collectNames(names);
            }
            for (Comparison condition : conditions) {
                condition.left().collectNames(names);
                condition.right().collectNames(names);
            }
        }
    }

    /** The whole numbers between two ends, both included; the index is empty if it has no name. */
    record Range(int at, String index, Syntax first, Syntax last) {}

    /** Two sides compared, with their text. */
    record Comparison(int at, String text, Syntax left, Token.Kind relation, Syntax right) {}

    /** One comparison or a chain of them, once for each pass of the loops. */
    record Constraint(List<Comparison> chain, Loops loops) {}

    /** A new name, with the ranges of its indices. */
    record Declarator(int at, String name, List<Range> ranges) {}

    /**
     * Some elements of a name that exists, once for each pass of the loops. A single index is a range of one value, and
     * no ranges at all select every element.
     */
    record Selector(int at, String name, List<Range> ranges, Loops loops) {}
}
