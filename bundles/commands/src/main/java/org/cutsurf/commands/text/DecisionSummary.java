package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.io.Presentation;

/** What was decided: shared and private variables, totals and rules. Auxiliary variables are never shown. */
final class DecisionSummary {
    /** One line each, so twice as many fit as of constraints. */
    private static final int MOST_VARIABLES = 2 * Page.MOST_ROWS;

    private static final int MOST_RULES = 6;
    private static final int MOST_SLOPES = 2;
    private static final String ELSEWHERE = "; --solution FILE.csv lists all";

    private final Result result;
    private final Page page;

    /** One value; its agent is empty if it is shared. */
    private record Value(String agent, String name, double number) {}

    DecisionSummary(Result result, Page page) {
        this.result = result;
        this.page = page;
    }

    void write() {
        list(
                result.spread() > 0 ? "Solution (the agents' mean)" : "Solution",
                values("", result.solution()),
                ELSEWHERE);
        privateVariables();
        rules();
        list("Totals", values("", result.totals()), "; --json lists all");
        List<Value> ray = new ArrayList<>(values("", result.ray()));
        for (Result.AgentReport agent : result.agents()) {
            values(agent.name(), agent.own().ray()).stream()
                    .filter(value -> !agent.own().auxiliary().containsKey(value.name()))
                    .forEach(ray::add);
        }
        list("Direction in which the objective improves without limit", ray, "; --json lists all");
    }

    private static List<Value> values(String agent, Map<String, Double> values) {
        return Presentation.withoutNoise(values).entrySet().stream()
                .map(entry -> new Value(agent, entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Of a long list it shows the largest values, in their own order: the first ones are often all zero. */
    private void list(String heading, List<Value> values, String elsewhere) {
        if (values.isEmpty()) {
            return;
        }
        double largest = values.stream()
                .mapToDouble(value -> Math.abs(value.number()))
                .max()
                .orElse(0);
        Table table = new Table();
        IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(values.get(k).number())))
                .limit(MOST_VARIABLES)
                .sorted()
                .map(values::get)
                .forEach(value -> table.row(
                        Figures.name(value.agent()),
                        Figures.name(value.name()),
                        Figures.number(
                                value.number(),
                                Presentation.isMinor(value.number(), largest) ? Figures.ROUGH : Figures.FULL)));
        page.heading(heading).table(table);
        if (values.size() > MOST_VARIABLES) {
            page.line("  and " + Figures.grouped(values.size() - MOST_VARIABLES) + " more, none larger in size"
                    + elsewhere);
        }
    }

    /** Many values are told by family and over all agents, since a few out of a fleet's would say little. */
    private void privateVariables() {
        List<Value> all = new ArrayList<>();
        result.agents()
                .forEach(agent -> all.addAll(values(agent.name(), agent.own().variables())));
        Map<String, List<Value>> families = all.stream()
                .collect(Collectors.groupingBy(
                        value -> Presentation.familyOf(value.name()), LinkedHashMap::new, Collectors.toList()));
        boolean adapts =
                result.agents().stream().anyMatch(agent -> !agent.own().rules().isEmpty());
        String heading = adapts ? "Private variables (in the nominal scenario)" : "Private variables";
        if (all.size() <= MOST_VARIABLES || families.size() > Page.MOST_ROWS) {
            list(heading, all, ELSEWHERE);
            return;
        }
        Table table = new Table();
        families.forEach((name, members) -> describeFamily(table, name, members));
        page.heading(heading).table(table).line("  " + Figures.count(all.size(), "value") + ELSEWHERE);
    }

    private static void describeFamily(Table table, String name, List<Value> members) {
        long owners = members.stream().map(Value::agent).distinct().count();
        DoubleSummaryStatistics range =
                members.stream().mapToDouble(Value::number).summaryStatistics();
        String values = members.size() == 1
                ? Figures.number(range.getMax(), Figures.FULL)
                : Figures.count(members.size(), "value") + " from " + Figures.number(range.getMin(), Figures.BRIEF)
                        + " to " + Figures.number(range.getMax(), Figures.BRIEF) + ", "
                        + Figures.number(range.getAverage(), Figures.BRIEF) + " on average";
        table.row(
                owners == 1 ? Figures.name(members.get(0).agent()) : Figures.count(owners, "agent"),
                Figures.name(name),
                values);
    }

    /** Shows the rules that react most. */
    private void rules() {
        record Named(String agent, String name, Result.Rule rule, double steepness) {}
        List<Named> rules = new ArrayList<>();
        for (Result.AgentReport agent : result.agents()) {
            agent.own()
                    .rules()
                    .forEach((name, rule) ->
                            rules.add(new Named(agent.name(), name, rule, Presentation.steepness(rule))));
        }
        if (rules.isEmpty()) {
            return;
        }
        if (rules.size() > MOST_RULES) {
            rules.sort(Comparator.comparingDouble(Named::steepness).reversed());
        }
        Table table = new Table();
        rules.stream()
                .limit(MOST_RULES)
                .forEach(named -> table.row(
                        Figures.name(named.agent()),
                        Figures.name(named.name()),
                        "= "
                                + Presentation.formula(
                                        named.rule(), MOST_SLOPES, value -> Figures.number(value, Figures.BRIEF))));
        page.heading("Rules").table(table);
        if (rules.size() > MOST_RULES) {
            page.line("  and " + Figures.grouped(rules.size() - MOST_RULES) + " more, none steeper; --json lists all");
        }
    }
}
