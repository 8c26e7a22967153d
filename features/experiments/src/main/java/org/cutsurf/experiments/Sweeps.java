package org.cutsurf.experiments;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;

/** How the first margin and the reduction factor change the number of iterations in each case. */
final class Sweeps {
    private static final List<String> MARGINS =
            List.of("1e-4", "1e-3", "1e-2", "0.1", "1", "10", "100", "1e3", "1e4", "1e5");
    private static final List<String> FACTORS = List.of("1.5", "2", "5", "10", "20", "50", "100", "1e3");

    private final Bench bench;
    private final Table table =
            new Table("eps0", "r", "I, II, III with dpg", "F with dpg", "I, II, III with newton", "F with newton");

    private Sweeps(Bench bench) {
        this.bench = bench;
    }

    static void countCases(Bench bench) {
        Sweeps sweeps = new Sweeps(bench);
        DefaultCategoryDataset byMargin = new DefaultCategoryDataset();
        MARGINS.forEach(margin ->
                sweeps.run(margin, "2").forEach((taken, count) -> byMargin.addValue(count, "case " + taken, margin)));
        DefaultCategoryDataset byFactor = new DefaultCategoryDataset();
        FACTORS.forEach(factor ->
                sweeps.run("100", factor).forEach((taken, count) -> byFactor.addValue(count, "case " + taken, factor)));
        bench.save("sweeps", sweeps.table);
        JFreeChart left = Figure.bars("r = 2", "first margin eps0", "iterations", byMargin);
        JFreeChart right = Figure.bars("eps0 = 100", "reduction r", "iterations", byFactor);
        bench.save("sweeps", new Figure(left, right));
    }

    /** Enters a row in the table, and returns the counts of the projected gradient method. */
    private Map<Iteration.Case, Long> run(String margin, String factor) {
        Result gradient =
                bench.sixAgents(Bench.IMPATIENT.set("restriction", margin).set("reduction", factor));
        Result exact = bench.sixAgents(Bench.EXACT.set("restriction", margin).set("reduction", factor));
        table.row(
                margin,
                factor,
                text(gradient),
                Table.cost(gradient.objective()),
                text(exact),
                Table.cost(exact.objective()));
        return counts(gradient);
    }

    private static String text(Result result) {
        return counts(result).values().stream().map(Table::count).collect(Collectors.joining(", "));
    }

    /** An iteration counts as case II if any agent cuts in it. */
    private static Map<Iteration.Case, Long> counts(Result result) {
        Map<Iteration.Case, Long> counts = new EnumMap<>(Iteration.Case.class);
        for (Iteration.Case taken : Iteration.Case.values()) {
            counts.put(taken, 0L);
        }
        for (Iteration iteration : result.history()) {
            iteration.moves().stream()
                    .map(Iteration.Move::taken)
                    .min(Comparator.naturalOrder())
                    .ifPresent(taken -> counts.merge(taken, 1L, Long::sum));
        }
        return counts;
    }
}
