package org.cutsurf.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.strategy.Iterate;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;

/** Projected gradient on single restrictions of the example, each with the cut y = 1 at every agent. */
final class Restrictions {
    /** With the margin 0.1 the outer two cuts read 0.75^2 + 2*x2 - 2 = -0.1 at x1 = 0. */
    private static final double OPTIMAL_X2 = (2 - 0.1 - 0.75 * 0.75) / 2;

    private final Bench bench;
    private final Table table =
            new Table("margin", "inner stop test", "outcome", "rounds", "agents apart", "distance from the optimum");

    private Restrictions(Bench bench) {
        this.bench = bench;
    }

    static void trace(Bench bench) {
        Restrictions runs = new Restrictions(bench);
        Trace full = runs.solve("0.1", "zeroth-order");
        Trace consensus = runs.solve("0.1", "consensus");
        Trace disjoint = runs.solve("3.8", "zeroth-order");
        runs.solve("5", "zeroth-order");
        bench.save("restriction", runs.table);

        List<XYSeries> errors = List.of(errors("consensus only", consensus), errors("zeroth-order", full));
        JFreeChart convergence = Figure.lines(
                "Margin 0.1: each test ends where its line does",
                Figure.logarithmic("round"),
                Figure.logarithmic("greatest distance from the optimum"),
                errors,
                false);
        bench.save(
                "restriction",
                new Figure(
                        estimates("Margin 0.1: the agents agree", full, 1),
                        convergence,
                        estimates("Margin 3.8: no common point, no consensus", disjoint, 0)));
    }

    private Trace solve(String margin, String stopTest) {
        Settings settings = Bench.IMPATIENT
                .use("termination", stopTest)
                .set("restriction", margin)
                .set("starting-cuts", "1");
        Trace trace = new Trace();
        Result result = trace.solve(bench.solver(), bench.problem("six-agents"), settings);
        List<double[]> points = trace.end().points();
        boolean solved = trace.end().outcome() == Iterate.Outcome.SOLVED;
        double apart = points.stream()
                .flatMapToDouble(one ->
                        points.stream().mapToDouble(other -> Math.hypot(one[0] - other[0], one[1] - other[1])))
                .max()
                .orElseThrow();
        table.row(
                margin,
                stopTest,
                solved ? "solved" : "case I",
                Table.count(result.effort().rounds()),
                Table.rough(apart),
                solved ? Table.rough(error(points.stream())) : "");
        return trace;
    }

    private static JFreeChart estimates(String title, Trace trace, int variable) {
        List<XYSeries> series = new ArrayList<>();
        for (List<Trace.Sample> path : trace.paths()) {
            XYSeries agent = new XYSeries("a" + (series.size() + 1));
            path.forEach(sample -> agent.add((double) sample.round(), sample.point()[variable]));
            series.add(agent);
        }
        return Figure.lines(title, Figure.logarithmic("round"), Figure.linear("x" + (variable + 1)), series, false);
    }

    private static XYSeries errors(String name, Trace trace) {
        XYSeries series = new XYSeries(name);
        int samples = trace.paths().stream().mapToInt(List::size).min().orElseThrow();
        IntStream.range(0, samples)
                .forEach(k -> series.add(
                        (double) trace.paths().get(0).get(k).round(),
                        error(trace.paths().stream().map(path -> path.get(k).point()))));
        return series;
    }

    private static double error(Stream<double[]> points) {
        return points.mapToDouble(x -> Math.hypot(x[0], x[1] - OPTIMAL_X2))
                .max()
                .orElseThrow();
    }
}
