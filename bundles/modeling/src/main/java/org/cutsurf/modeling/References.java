package org.cutsurf.modeling;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.rewriting.Rules;
import org.cutsurf.modeling.rewriting.Totals;
import org.cutsurf.modeling.syntax.Syntax;
import org.cutsurf.modeling.syntax.Syntax.Family;
import org.cutsurf.modeling.syntax.Syntax.Reference;
import org.jspecify.annotations.Nullable;

/** Finds what the names in one text stand for: indices, parameters, variables, uncertain values or totals. */
final class References {
    private final Expander expander;
    private final Symbols symbols;
    private final Rules rules;
    private final Indices indices;
    private boolean totalsAllowed;

    References(Expander expander, Environment environment) {
        this.expander = expander;
        this.symbols = environment.symbols();
        this.rules = environment.rules();
        this.indices = expander.indices();
    }

    /** Lets the text name totals, each of which becomes a {@linkplain Totals#standIn stand-in}. */
    void allowTotals() {
        totalsAllowed = true;
    }

    Node resolve(Reference reference) {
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
                        .orElseThrow(() -> indices.fault(
                                index.at(), "index " + value + " is outside " + extent.describe(reference.name())));
            }
            position = position * extent.lengths()[k] + value - extent.firsts()[k];
        }
        return element(reference, symbol, position);
    }

    Node element(Reference reference, Symbol symbol, int position) {
        if (symbol instanceof Symbol.Decision decision) {
            return rules.value(expander.builder(), decision.first() + position);
        } else if (symbol instanceof Symbol.Total total) {
            if (!totalsAllowed) {
                throw new ExpressionException(
                        reference.at(),
                        "'" + reference.name() + "' is a total, which only the problem's own constraints may use;"
                                + " bound it there by a shared variable, and use that here");
            }
            return Totals.standIn(expander.builder(), total.first() + position);
        } else if (symbol instanceof Symbol.Uncertain uncertain) {
            return expander.builder().uncertain(uncertain.first() + position);
        } else if (symbol instanceof Symbol.Unusable unusable) {
            throw new ExpressionException(reference.at(), unusable.reason());
        }
        double value = ((Symbol.Parameter) symbol).values()[position];
        if (Double.isNaN(value)) {
            throw indices.fault(reference.at(), symbol.extent().element(reference.name(), position) + " is undefined");
        }
        return expander.builder().constant(value);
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
        String advice = BuiltIns.NAMES.contains(name)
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
        return expander.builder().constant(value);
    }

    /** Returns what a family names, if it is an indexed name without its indices. */
    @Nullable
    Symbol wholeName(Family family) {
        Symbol symbol = family.loops().ranges().isEmpty()
                        && family.body() instanceof Reference reference
                        && reference.indices().isEmpty()
                        && !indices.names().contains(reference.name())
                ? symbols.find(reference.name())
                : null;
        return symbol != null && symbol.extent().rank() > 0 ? symbol : null;
    }
}
