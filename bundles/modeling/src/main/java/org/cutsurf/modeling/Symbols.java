package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.syntax.Lexer;
import org.cutsurf.modeling.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** The names of one scope, over those of the scope around it. */
final class Symbols {
    private static final Pattern ELEMENT = Pattern.compile("(.+)\\[(-?\\d{1,9}(?:,-?\\d{1,9}){0,5})]");

    private final @Nullable Symbols outer;
    private final Map<String, Symbol> own = new HashMap<>(8);

    /** The names of auxiliary variables, each with the last number that was tried after it. */
    private final Map<String, Integer> reserved = new HashMap<>(0);

    /** Whether a scalar here or further out has a name like {@code x[3]}, which a new family could repeat. */
    private boolean lookalikes;

    private Set<String> row = Set.of();

    /** One scalar of a symbol. */
    record Scalar(Symbol symbol, int position) {}

    Symbols(@Nullable Symbols outer) {
        this.outer = outer;
    }

    @Nullable
    Symbol find(String name) {
        Symbol symbol = own.get(name);
        return symbol == null && outer != null ? outer.find(name) : symbol;
    }

    /** Finds a scalar by the name that results give it, such as {@code t} or {@code flow[1,2]}. */
    Optional<Scalar> scalar(String name) {
        Symbol alone = find(name);
        if (alone != null) {
            return alone.extent().rank() == 0 ? Optional.of(new Scalar(alone, 0)) : Optional.empty();
        }
        Matcher element = name.endsWith("]") ? ELEMENT.matcher(name) : null;
        Symbol family = element != null && element.matches() ? find(element.group(1)) : null;
        if (element == null || family == null) {
            return Optional.empty();
        }
        int position = family.extent()
                .position(Arrays.stream(element.group(2).split(",", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray());
        return position < 0
                        || !family.extent().element(element.group(1), position).equals(name)
                ? Optional.empty()
                : Optional.of(new Scalar(family, position));
    }

    Stream<String> names() {
        return Stream.concat(own.keySet().stream(), outer == null ? Stream.empty() : outer.names());
    }

    void define(int at, String name, Symbol symbol) {
        String canonical = Lexer.canonical(name);
        refuseDuplicate(at, name, find(canonical));
        if (canonical.endsWith("]")) {
            refuseDuplicate(at, name, scalar(canonical).map(Scalar::symbol).orElse(null));
            lookalikes = true;
        }
        if (symbol.extent().rank() > 0 && hasLookalikes()) {
            for (int position = 0; position < symbol.extent().size(); position++) {
                String element = symbol.extent().element(canonical, position);
                refuseDuplicate(at, element, find(element));
            }
        }
        own.put(canonical, symbol);
    }

    /** Marks this scope's names as those of one row, which tell its agent from the others of an {@code each}. */
    void markAsRow() {
        row = Set.copyOf(own.keySet());
    }

    /** Returns the values of the row's names in a comparison, as in {@code unit = 1, least = 50}. */
    String describeRow(Syntax.Comparison comparison, List<String> hidden) {
        if (row.isEmpty()) {
            return outer == null ? "" : outer.describeRow(comparison, hidden);
        }
        Set<String> names = new LinkedHashSet<>();
        comparison.left().collectNames(names);
        comparison.right().collectNames(names);
        StringJoiner values = new StringJoiner(", ");
        for (String name : names) {
            if (row.contains(name) && !hidden.contains(name) && own.get(name) instanceof Symbol.Parameter number) {
                values.add(Lexer.quoted(name) + " = " + Numbers.show(number.values()[0]));
            }
        }
        return values.toString();
    }

    /** Takes a name for an auxiliary variable, and returns it: with a number after it, if it was taken before. */
    String reserve(String name) {
        String unique = name;
        while (find(unique) != null || isReserved(unique)) {
            unique = name + " (" + reserved.merge(name, 2, (last, two) -> last + 1) + ")";
        }
        reserved.put(unique, 1);
        return unique;
    }

    private boolean isReserved(String name) {
        return reserved.containsKey(name) || (outer != null && outer.isReserved(name));
    }

    boolean hasLookalikes() {
        return lookalikes || (outer != null && outer.hasLookalikes());
    }

    private static void refuseDuplicate(int at, String name, @Nullable Symbol earlier) {
        if (earlier != null) {
            throw new ExpressionException(at, "duplicate name '" + name + "': it is already " + kindOf(earlier));
        }
    }

    static String kindOf(Symbol symbol) {
        if (symbol instanceof Symbol.Decision) {
            return "a variable";
        } else if (symbol instanceof Symbol.Total) {
            return "a total";
        }
        return symbol instanceof Symbol.Uncertain ? "uncertain" : "a parameter";
    }

    /** Defines each name of a declaration, from its extent and the position of its first scalar. */
    void define(Names names, BiFunction<Extent, Integer, Symbol> meaning) {
        int position = 0;
        for (int part = 0; part < names.declarators().size(); part++) {
            Syntax.Declarator declarator = names.declarators().get(part);
            define(declarator.at(), declarator.name(), meaning.apply(names.extent(part), position));
            position += names.extent(part).size();
        }
    }
}
