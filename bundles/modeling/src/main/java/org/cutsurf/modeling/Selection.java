package org.cutsurf.modeling;

import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Selector;

/**
 * Some elements of names that exist, such as {@code load[t in 1..24]}, {@code make[2, 1..n]} or all of {@code ship}.
 * The formula that goes with a selection may use its indices. See {@link AgentBuilder#totals} and {@link
 * AgentBuilder#variables}.
 */
public final class Selection {
    private final String text;
    private final List<Selector> selectors;
    private final Symbols symbols;
    private final Class<? extends Symbol.Numbered> kind;
    private final String wanted;

    /** The last argument names the kind of symbol for messages. */
    Selection(Environment environment, String text, Class<? extends Symbol.Numbered> kind, String wanted) {
        this.selectors = environment.compilation().selectors(text);
        this.text = text;
        this.symbols = environment.symbols();
        this.kind = kind;
        this.wanted = wanted;
    }

    /** Passes on the number of each element, while the indices have that element's values. */
    void forEach(Indices indices, IntConsumer action) {
        for (Selector selector : selectors) {
            Symbol.Numbered symbol = find(selector);
            indices.forEach(selector.loops(), () -> {
                if (selector.ranges().isEmpty()) {
                    for (int position = 0; position < symbol.extent().size(); position++) {
                        action.accept(symbol.first() + position);
                    }
                } else {
                    indices.forEach(
                            Syntax.Loops.over(selector.ranges()),
                            () -> action.accept(symbol.first() + position(selector, symbol.extent(), indices)));
                }
            });
        }
    }

    /** Adds the names that occur in the selection. */
    void collectNames(Collection<String> names) {
        for (Selector selector : selectors) {
            names.add(selector.name());
            Syntax.Loops.over(selector.ranges()).collectNames(names);
            selector.loops().collectNames(names);
        }
    }

    String text() {
        return text;
    }

    private Symbol.Numbered find(Selector selector) {
        String name = selector.name();
        Symbol symbol = symbols.find(name);
        if (symbol == null) {
            throw new ExpressionException(
                    selector.at(),
                    "expected " + wanted + ", but '" + name + "' is not declared"
                            + Spelling.suggestion(
                                    name, symbols.names().filter(other -> kind.isInstance(symbols.find(other)))));
        } else if (!kind.isInstance(symbol)) {
            throw new ExpressionException(
                    selector.at(), "expected " + wanted + ", but '" + name + "' is " + Symbols.kindOf(symbol));
        } else if (!selector.ranges().isEmpty()
                && selector.ranges().size() != symbol.extent().rank()) {
            throw new ExpressionException(selector.at(), symbol.extent().usage(name));
        }
        return kind.cast(symbol);
    }

    private static int position(Selector selector, Extent extent, Indices indices) {
        int[] values = indices.innermost(extent.rank());
        for (int k = 0; k < values.length; k++) {
            if (!extent.admits(k, values[k])) {
                throw indices.fault(
                        selector.ranges().get(k).at(),
                        "index " + values[k] + " is outside " + extent.describe(selector.name()));
            }
        }
        return extent.position(values);
    }
}
