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

/** Runs the loops of one text, and holds the current values of their indices. */
final class Indices {
    /** An index computed as {@code 0.1*30} is whole enough. */
    private static final double WHOLE_TOLERANCE = 1e-9;

    private static final int LARGEST = 1_000_000_000;

    /** Of loops inside one another. A triangle counts as its square, hence the room above the limit on terms. */
    private static final long MOST_PASSES = 10L * Workshop.MOST_ELEMENTS;

    private final ToDoubleFunction<Syntax> evaluator;
    private final Workshop workshop;
    private final List<String> names = new ArrayList<>(2);
    private int[] values = new int[2];
    private long passes = 1;

    Indices(ToDoubleFunction<Syntax> evaluator, Workshop workshop) {
        this.evaluator = evaluator;
        this.workshop = workshop;
    }

    /** Returns the indices in use, the outermost first. */
    List<String> names() {
        return names;
    }

    int value(int level) {
        return values[level];
    }

    /** Returns the indices with their values, as in {@code i = 1, j = 2}. */
    String describe(String equals) {
        StringJoiner text = new StringJoiner(", ");
        for (int level = 0; level < names.size(); level++) {
            text.add(names.get(level) + equals + values[level]);
        }
        return text.toString();
    }

    void forEach(Loops loops, Runnable body) {
        run(loops, 0, body);
    }

    private void run(Loops loops, int next, Runnable body) {
        if (next == loops.ranges().size()) {
            if (allHold(loops.conditions())) {
                body.run();
            }
            return;
        }
        Range range = loops.ranges().get(next);
        int first = whole(range.first());
        int length = length(range, first, mayBeEmpty(range) ? 0 : 1);
        if (!range.index().isEmpty() && names.contains(range.index())) {
            throw new ExpressionException(range.at(), "the index '" + range.index() + "' is already in use");
        } else if (passes * length > MOST_PASSES) {
            throw new ExpressionException(
                    range.at(), "too many terms: these loops make over " + MOST_PASSES + " passes");
        }
        int level = names.size();
        long outerPasses = passes;
        passes *= length;
        workshop.countSteps(length);
        names.add(range.index());
        values = level < values.length ? values : Arrays.copyOf(values, 2 * level);
        for (int k = 0; k < length; k++) {
            values[level] = first + k;
            run(loops, next + 1, body);
        }
        names.remove(level);
        passes = outerPasses;
    }

    /** {@code 1..i-1} is rightly empty for i = 1, whereas {@code 3..1} can only be a slip. */
    private static boolean mayBeEmpty(Range range) {
        return !(range.first() instanceof Syntax.Literal && range.last() instanceof Syntax.Literal);
    }

    /** Returns the extent of ranges that must not be empty and cannot depend on one another. */
    Extent extent(List<Range> ranges) {
        if (ranges.size() > 2) {
            throw new ExpressionException(ranges.get(2).at(), "a name takes at most two indices");
        }
        int[] firsts = new int[ranges.size()];
        int[] lengths = new int[ranges.size()];
        long size = 1;
        for (int k = 0; k < firsts.length; k++) {
            firsts[k] = whole(ranges.get(k).first());
            lengths[k] = length(ranges.get(k), firsts[k], 1);
            size *= lengths[k];
            checkCount(ranges.get(k).at(), size, "elements");
        }
        return firsts.length == 0 ? Extent.SCALAR : new Extent(firsts, lengths);
    }

    static void checkCount(int at, long count, String what) {
        if (count > Workshop.MOST_ELEMENTS) {
            throw new ExpressionException(at, "too many " + what + "; the limit is " + Workshop.MOST_ELEMENTS);
        }
    }

    private int length(Range range, int first, int least) {
        int last = whole(range.last());
        int length = last - first + 1;
        boolean reversed = length < 0 && names.isEmpty();
        if (reversed || (least > 0 && length < least)) {
            throw new ExpressionException(range.at(), "the range " + first + ".." + last + " is empty");
        }
        checkCount(range.at(), length, "values in the range " + first + ".." + last);
        return Math.max(length, 0);
    }

    int whole(Syntax index) {
        double value = evaluator.applyAsDouble(index);
        if (Math.abs(value) > LARGEST) {
            throw new ExpressionException(
                    index.at(), "the index " + Numbers.show(value) + " is too large; the limit is " + LARGEST);
        } else if (Math.abs(value - Math.rint(value)) > WHOLE_TOLERANCE) {
            throw new ExpressionException(index.at(), "an index must be whole, but this is " + Numbers.show(value));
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
