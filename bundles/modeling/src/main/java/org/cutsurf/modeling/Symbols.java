package org.cutsurf.modeling;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cutsurf.modeling.syntax.Lexer;
import org.cutsurf.modeling.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** The names of one scope, over those of the scope around it. */
final class Symbols {
    private final @Nullable Symbols outer;
    private final Map<String, Symbol> own = new HashMap<>(8);

    Symbols(@Nullable Symbols outer) {
        this.outer = outer;
    }

    @Nullable
    Symbol find(String name) {
        Symbol symbol = own.get(name);
        return symbol == null && outer != null ? outer.find(name) : symbol;
    }

    Stream<String> names() {
        return Stream.concat(own.keySet().stream(), outer == null ? Stream.empty() : outer.names());
    }

    void define(int at, String name, Symbol symbol) {
        String canonical = Lexer.canonical(name);
        Symbol earlier = find(canonical);
        if (earlier != null) {
            String kind = earlier instanceof Symbol.Decision
                    ? "a variable"
                    : earlier instanceof Symbol.Uncertain ? "uncertain" : "a parameter";
            throw new ExpressionException(at, "duplicate name '" + name + "': it is already " + kind);
        }
        own.put(canonical, symbol);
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
