package org.cutsurf.experiments;

import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;

/** Each agent's own constraint at its own answer, under cutting surfaces and under cutting planes. */
final class Feasibility {
    private Feasibility() {}

    static void compareMethods(Bench bench) {
        Result surfaces = bench.sixAgents(Bench.PAPER);
        Result planes = bench.sixAgents(Settings.DEFAULT.withMethod("cutting-plane"));
        Table table = new Table("agent", "cutting surfaces", "cutting planes");
        for (int agent = 0; agent < surfaces.agents().size(); agent++) {
            table.row(
                    surfaces.agents().get(agent).name(),
                    Table.rough(worstValue(surfaces.agents().get(agent))),
                    Table.rough(worstValue(planes.agents().get(agent))));
        }
        table.row("F", Table.cost(surfaces.objective()), Table.cost(planes.objective()));
        table.row(
                "rounds",
                Table.count(surfaces.effort().rounds()),
                Table.count(planes.effort().rounds()));
        table.row("status", surfaces.status().label(), planes.status().label());
        bench.save("feasibility", table);
        bench.save("feasibility", new Figure(chart("Cutting surfaces", surfaces), chart("Cutting planes", planes)));
    }

    /** A violation may be a million times smaller than another agent's slack, so the bars show sizes on a log scale. */
    private static JFreeChart chart(String title, Result result) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (Result.AgentReport agent : result.agents()) {
            double value = worstValue(agent);
            data.addValue(value <= 0 ? Double.valueOf(-value) : null, "slack", agent.name());
            data.addValue(value > 0 ? Double.valueOf(value) : null, "violation", agent.name());
        }
        return Figure.logarithmicBars(title, "agent", "size of the worst constraint value", data);
    }

    private static double worstValue(Result.AgentReport agent) {
        return agent.constraints().get(0).value();
    }
}
