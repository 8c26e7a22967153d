package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Comparison;
import org.cutsurf.modeling.syntax.Syntax.Loops;
import org.cutsurf.modeling.syntax.Syntax.Range;
import org.jspecify.annotations.Nullable;

/** Runs the loops of one text, and holds the current values of their indices. */
final class Indices {
    /** An index computed as {@code 0.1*30} is whole enough. */
    private static final double WHOLE_TOLERANCE = 1e-9;

    private static final int LARGEST = 1_000_000_000;

    /** A shorter range is scanned faster than it is looked up. */
    private static final int SHORTEST_LOOKED_UP = 8;

    private final ToDoubleFunction<Syntax> evaluator;
    private final Symbols symbols;
    private final Compilation compilation;
    private final List<String> names = new ArrayList<>(2);
    private int[] values = new int[2];
    private long passes = 1;

    Indices(ToDoubleFunction<Syntax> evaluator, Symbols symbols, Compilation compilation) {
        this.evaluator = evaluator;
        this.symbols = symbols;
        this.compilation = compilation;
    }

    /** Returns the indices in use, the outermost first. One without a name is the empty string. */
    List<String> names() {
        return names;
    }

    int value(int level) {
        return values[level];
    }

    /** Returns the values of the innermost few indices. */
    int[] innermost(int count) {
        return Arrays.copyOfRange(values, names.size() - count, names.size());
    }

    /** Returns the named indices with their values, as in {@code i = 1, j = 2}. */
    String describe(String equals) {
        StringJoiner text = new StringJoiner(", ");
        for (int level = 0; level < names.size(); level++) {
            if (!names.get(level).isEmpty()) {
                text.add(names.get(level) + equals + values[level]);
            }
        }
        return text.toString();
    }

    /** Returns a fault that says in which pass it arose. */
    ExpressionException fault(int at, String cause) {
        String pass = describe(" = ");
        return new ExpressionException(at, pass.isEmpty() ? cause : cause + ", for " + pass);
    }

    void forEach(Loops loops, Runnable body) {
        run(loops, 0, body);
    }

    private void run(Loops loops, int next, Runnable body) {
        if (next == loops.ranges().size()) {
            if (loops.conditions().isEmpty() || allHold(loops.conditions())) {
                body.run();
            }
            return;
        }
        Range range = loops.ranges().get(next);
        int first = whole(range.first());
        int length = length(range, first, !names.isEmpty());
        if (!range.index().isEmpty() && names.contains(range.index())) {
            throw new ExpressionException(range.at(), "the index '" + range.index() + "' is already in use");
        }
        int[] candidates = loops.conditions().isEmpty() || length < SHORTEST_LOOKED_UP
                ? null
                : compilation.lookup(loops, next, names).candidates(this, symbols, first, length);
        Runnable inner = () -> run(loops, next + 1, body);
        if (candidates != null) {
            visit(range, first, candidates.length, candidates, inner);
            return;
        }
        long outerPasses = passes;
        Limits.checkPasses(range.at(), outerPasses * length);
        passes *= length;
        try {
            visit(range, first, length, null, inner);
        } finally {
            passes = outerPasses;
        }
    }

    /** Gives a range's index some values in turn: the chosen ones, or else those from the first onwards. */
    void visit(Range range, int first, int count, int @Nullable [] chosen, Runnable body) {
        compilation.countSteps(count);
        int level = names.size();
        names.add(range.index());
        values = level < values.length ? values : Arrays.copyOf(values, 2 * level);
        try {
            for (int k = 0; k < count; k++) {
                values[level] = chosen == null ? first + k : chosen[k];
                body.run();
            }
        } finally {
            names.remove(level);
        }
    }

    double evaluate(Syntax formula) {
        return evaluator.applyAsDouble(formula);
    }

    /** Returns the extent of ranges that cannot depend on one another. */
    Extent extent(List<Range> ranges) {
        if (ranges.size() > Limits.MOST_INDICES) {
            throw new ExpressionException(
                    ranges.get(Limits.MOST_INDICES).at(), "a name takes at most " + Limits.MOST_INDICES + " indices");
        }
        int[] firsts = new int[ranges.size()];
        int[] lengths = new int[ranges.size()];
        long size = 1;
        for (int k = 0; k < firsts.length; k++) {
            firsts[k] = whole(ranges.get(k).first());
            lengths[k] = length(ranges.get(k), firsts[k], false);
            size *= lengths[k];
            Limits.check(ranges.get(k).at(), size, "elements");
        }
        return firsts.length == 0 ? Extent.SCALAR : new Extent(firsts, lengths);
    }

    /**
     * Refuses an empty range that can only be a slip, such as {@code 3..1} or {@code n..1}. Rightly empty are {@code
     * 1..0}, {@code 2..n} for a table of one row or none, and inside another loop {@code i+2..n}.
     */
    private int length(Range range, int first, boolean nested) {
        int last = whole(range.last());
        int length = last - first + 1;
        boolean computedEnd = !(range.last() instanceof Syntax.Literal);
        boolean computed = computedEnd || !(range.first() instanceof Syntax.Literal);
        boolean intended =
                length == 0 ? computed || last == 0 : (nested && computed) || (computedEnd && last < 1 && first > 0);
        if (length <= 0 && !intended) {
            throw new ExpressionException(range.at(), "the range " + first + ".." + last + " is empty");
        } else if (length > Limits.MOST_ELEMENTS) {
            throw Limits.tooMany(range.at(), "values in the range " + first + ".." + last, Limits.MOST_ELEMENTS);
        }
        return Math.max(length, 0);
    }

    int whole(Syntax index) {
        if (index instanceof Syntax.Reference plain && plain.indices().isEmpty()) {
            int level = names.lastIndexOf(plain.name());
            if (level >= 0) {
                return values[level];
            }
        }
        double value = evaluator.applyAsDouble(index);
        if (Math.abs(value) > LARGEST) {
            throw new ExpressionException(
                    index.at(), "the index " + Numbers.show(value) + " is too large; the limit is " + LARGEST);
        } else if (Math.abs(value - Math.rint(value)) > WHOLE_TOLERANCE) {
            throw fault(index.at(), "an index must be whole, but this is " + Numbers.show(value));
        }
        return (int) Math.rint(value);
    }

    private boolean allHold(List<Comparison> conditions) {
        for (Comparison condition : conditions) {
            double left = evaluator.applyAsDouble(condition.left());
            double right = evaluator.applyAsDouble(condition.right());
            boolean holds = switch (condition.relation()) {
                case LESS -> left < right;
                case AT_MOST -> left <= right;
                case GREATER -> left > right;
                case AT_LEAST -> left >= right;
                case UNEQUAL -> left != right;
                default -> left == right;
            };
            if (!holds) {
                return false;
            }
        }
        return true;
    }
}
