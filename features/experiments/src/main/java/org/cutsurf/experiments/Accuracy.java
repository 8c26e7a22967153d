package org.cutsurf.experiments;

import java.util.List;
import org.cutsurf.api.Result;

/** How near the paper's method comes to the proven optimum of each smooth reference problem. */
final class Accuracy {
    private static final List<String> SMOOTH = List.of(
            "six-agents",
            "tichatschke-nebeling",
            "watson-5",
            "sipow-1",
            "line-over-parabola",
            "enclosing-circle",
            "tan-3",
            "tan-8",
            "chebyshev-power",
            "fir-lowpass");

    /** Three times the paper's T. A limit in rounds, unlike one in time, gives the same table on every machine. */
    private static final String MOST_ROUNDS = "3e7";

    private Accuracy() {}

    static void onSmoothProblems(Bench bench) {
        Table table =
                new Table("problem", "status", "iterations", "rounds", "objective", "less the optimum", "agents apart");
        for (String name : SMOOTH) {
            Result result = bench.solver().solve(bench.problem(name), Bench.PAPER.set("max-rounds", MOST_ROUNDS));
            table.row(
                    name,
                    result.status().label(),
                    Table.count(result.effort().iterations()),
                    Table.count(result.effort().rounds()),
                    Table.cost(result.objective()),
                    Table.rough(result.objective().orElse(Double.POSITIVE_INFINITY) - bench.optimum(name)),
                    Table.rough(result.spread()));
        }
        bench.save("smooth", table);
    }
}
