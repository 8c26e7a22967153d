package org.cutsurf.modeling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.modeling.syntax.Syntax;

/** Evaluates formulas in the parameters to arrays of numbers. */
record Tabulation(Environment environment) {
    /** Evaluates a number, the name of an array, or a family of formulas. */
    Symbol.Parameter table(String formula) {
        return table(environment.compilation().family(formula));
    }

    /** See {@link Scope#numbers(String, Names)}. */
    double[] oneForEach(String formula, Names names) {
        Syntax.Family family = environment.compilation().family(formula);
        List<Syntax.Range> ranges = names.declarators().get(0).ranges();
        boolean indexed = names.declarators().size() == 1
                && ranges.stream().anyMatch(range -> !range.index().isEmpty())
                && family.loops().ranges().isEmpty()
                && wholeTable(family).isEmpty();
        double[] values = table(indexed ? new Syntax.Family(family.body(), Syntax.Loops.over(ranges)) : family)
                .values();
        if (values.length != names.size() && values.length != 1) {
            throw new ExpressionException(0, "this gives " + values.length + " numbers for " + names.size() + " names");
        }
        double[] numbers = new double[names.size()];
        Arrays.setAll(numbers, k -> values[values.length == 1 ? 0 : k]);
        return numbers;
    }

    private Symbol.Parameter table(Syntax.Family family) {
        return wholeTable(family).orElseGet(() -> computed(family));
    }

    private Symbol.Parameter computed(Syntax.Family family) {
        if (!family.loops().conditions().isEmpty()) {
            throw new ExpressionException(family.loops().conditions().get(0).at(), "a table cannot leave entries out");
        }
        Expander expander = new Expander(environment);
        Extent extent = expander.indices().extent(family.loops().ranges());
        double[] values = new double[extent.size()];
        int[] filled = {0};
        expander.indices().forEach(family.loops(), () -> {
            if (filled[0] < values.length) {
                values[filled[0]] = expander.number(family.body());
            }
            filled[0]++;
        });
        if (filled[0] != values.length) {
            throw new ExpressionException(0, "the rows of a table must be equally long");
        }
        return new Symbol.Parameter(extent, values);
    }

    private Optional<Symbol.Parameter> wholeTable(Syntax.Family family) {
        return family.loops().ranges().isEmpty()
                        && family.body() instanceof Syntax.Reference reference
                        && reference.indices().isEmpty()
                        && environment.symbols().find(reference.name()) instanceof Symbol.Parameter parameter
                        && parameter.extent().rank() > 0
                ? Optional.of(parameter)
                : Optional.empty();
    }
}
