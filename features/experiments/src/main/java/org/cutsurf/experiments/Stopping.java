package org.cutsurf.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYSeries;

/** The cost at the candidates, iteration by iteration. */
final class Stopping {
    private Stopping() {}

    /** Sets the paper's stop test beside consensus alone, and beside exact inner solves. */
    static void compareRules(Bench bench) {
        Map<String, Result> runs = new LinkedHashMap<>();
        runs.put("consensus only", bench.sixAgents(Bench.PAPER.use("termination", "consensus")));
        runs.put("zeroth-order", bench.sixAgents(Bench.PAPER));
        runs.put("exact inner solves", bench.sixAgents(Bench.EXACT));
        bench.save("stopping", table(runs));

        List<XYSeries> series = new ArrayList<>();
        runs.forEach((name, result) -> series.add(costs(name, result)));
        double best = bench.optimum("six-agents");
        XYSeries optimum = new XYSeries("optimum");
        optimum.add(1, best);
        optimum.add(
                runs.values().stream()
                        .mapToInt(run -> run.history().size())
                        .max()
                        .orElseThrow(),
                best);
        series.add(optimum);
        NumberAxis iterations = Figure.linear("iteration");
        iterations.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        String title = "Cost at the candidates (infinite until all have one)";
        bench.save("stopping", new Figure(Figure.lines(title, iterations, Figure.linear("F"), series, true)));
    }

    /** Runs the whole method with the step that the paper uses. */
    static void withThePapersStep(Bench bench) {
        bench.save("step", table(Map.of("1/sqrt(t)", bench.sixAgents(Bench.PAPER.set("step", "1/sqrt(t)")))));
    }

    private static XYSeries costs(String name, Result result) {
        XYSeries series = new XYSeries(name);
        for (Iteration iteration : result.history()) {
            iteration.objective().ifPresent(cost -> series.add(iteration.number(), cost));
        }
        return series;
    }

    private static Table table(Map<String, Result> runs) {
        Table table = new Table("run", "iteration", "cases", "F at the candidates", "rounds so far", "ends");
        runs.forEach((name, result) -> {
            for (Iteration iteration : result.history()) {
                boolean last = iteration.number() == result.history().size();
                table.row(
                        name,
                        Table.count(iteration.number()),
                        iteration.moves().stream()
                                .map(move -> move.taken().name())
                                .collect(Collectors.joining(" ")),
                        Table.cost(iteration.objective()),
                        Table.count(iteration.rounds()),
                        last ? result.status().label() + ", " + Table.rough(result.spread()) + " apart" : "");
            }
        });
        return table;
    }
}
