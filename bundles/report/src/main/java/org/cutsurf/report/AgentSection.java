package org.cutsurf.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;

/** Each agent's share of the objective, its own point if it has one, and the worst cases of uncertain costs. */
final class AgentSection {
    private static final int MOST_ROWS = 12;
    private static final int MOST_PLOTS = 2;

    private final SolvedProblem solved;
    private final Result result;

    AgentSection(SolvedProblem solved) {
        this.solved = solved;
        this.result = solved.result();
    }

    void writeTo(Html html) {
        List<Result.AgentReport> all = result.agents().stream()
                .filter(agent -> agent.cost().isPresent())
                .toList();
        List<Result.AgentReport> largest = all.stream()
                .sorted(Comparator.comparingDouble(
                        agent -> -Math.abs(agent.cost().orElseThrow())))
                .limit(MOST_ROWS)
                .toList();
        List<Result.AgentReport> uncertain = largest.stream()
                .filter(agent -> !agent.worstCase().isEmpty())
                .limit(MOST_PLOTS)
                .toList();
        long withCost = all.stream().filter(agent -> cost(agent).isPresent()).count();
        if (withCost <= 1 && uncertain.isEmpty() && result.spread() == 0) {
            return;
        }
        html.element("h2", "Each agent's share");
        if (all.size() > MOST_ROWS) {
            html.element("p", "The " + MOST_ROWS + " largest shares, of " + Format.count(all.size(), "agent") + ".");
        }
        new Table<>(all.size() > MOST_ROWS ? largest : all)
                .text("Agent", agent -> Format.name(agent.name()))
                .formula(
                        "Its part of the objective",
                        agent -> cost(agent).map(RobustFunction::text).orElse(""))
                .number("Value", agent -> Format.number(agent.cost()))
                .text("Worst case", agent -> Format.assignments(agent.worstCase()))
                .text("Its own decision", agent -> Format.assignments(agent.solution()))
                .writeTo(html);
        if (!uncertain.isEmpty()) {
            html.open("div", "class", "figures");
            uncertain.forEach(agent -> writePlot(html, agent));
            html.close();
        }
    }

    private Optional<RobustFunction> cost(Result.AgentReport agent) {
        return solved.agent(agent.name()).flatMap(Agent::cost);
    }

    private void writePlot(Html html, Result.AgentReport agent) {
        Agent owner = solved.agent(agent.name()).orElseThrow();
        owner.cost()
                .map(cost ->
                        ScenarioPlot.ofCost(cost, result.sense(), solved.decisionOf(owner, agent), agent.worstCase()))
                .filter(ScenarioPlot::tellsSomething)
                .ifPresent(plot -> plot.writeTo(html, Format.name(agent.name())));
    }
}
