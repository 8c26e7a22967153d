package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Result;
import org.cutsurf.api.Result.AgentReport;
import org.cutsurf.api.Result.Clash;
import org.cutsurf.api.Result.ConstraintReport;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;

/** A result on one screen. The JSON has all that is left out here. */
public final class Summary {
    /** One line each, so twice as many fit as of constraints. */
    private static final int MOST_VARIABLES = 2 * Page.MOST_ROWS;

    /** An entry so much smaller than the largest is most likely rounding, whose digits would only distract. */
    private static final double NEGLIGIBLE = 1e-13;

    private final Result result;
    private final Page page = new Page();

    private Summary(Result result) {
        this.result = result;
    }

    private record Owned(String agent, ConstraintReport constraint) {
        double weight() {
            return Math.abs(constraint.price().orElse(0));
        }
    }

    /** Returns the lines of the summary. */
    public static List<String> of(Result result) {
        Summary summary = new Summary(result);
        summary.verdict();
        summary.vector(result.spread() > 0 ? "Solution (the agents' mean)" : "Solution", result.solution());
        summary.vector("Direction in which the objective improves without limit", result.ray());
        summary.constraints();
        summary.page.constraints("These cannot all hold", result.conflict(), Summary::describe);
        summary.workingBounds();
        summary.effort();
        return summary.page.lines();
    }

    private void verdict() {
        page.line(Figures.title(result.problem()) + ": " + result.status().label())
                .sentence(result.message());
        Table table = new Table();
        if (result.objective().isPresent()) {
            table.row("objective", Figures.number(result.objective().getAsDouble(), Figures.FULL));
        }
        if (result.bound().isPresent()) {
            double bound = result.bound().getAsDouble();
            table.row(
                    result.sense() == Sense.MINIMIZE ? "lower bound" : "upper bound",
                    Figures.bound(bound, result.sense()));
            if (result.objective().isPresent()) {
                table.row("relative gap", Figures.gap(result.objective().getAsDouble(), bound));
            }
        }
        if (result.spread() > 0) {
            table.row("agents apart", "by up to " + Figures.number(result.spread(), Figures.ROUGH));
        }
        if (result.convexity() != Convexity.PROVEN) {
            table.row("convexity", result.convexity() == Convexity.DECLARED ? "declared, not proven" : "unknown");
        }
        if (!table.lines().isEmpty()) {
            page.line("").table(table);
        }
    }

    /** Of a long vector it shows the largest entries, in their own order: the first ones are often all zero. */
    private void vector(String heading, Map<String, Double> vector) {
        if (vector.isEmpty()) {
            return;
        }
        List<Map.Entry<String, Double>> shown = new ArrayList<>(vector.entrySet());
        if (shown.size() > MOST_VARIABLES) {
            shown.retainAll(shown.stream()
                    .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
                    .limit(MOST_VARIABLES)
                    .toList());
        }
        double largest = 0;
        for (double value : vector.values()) {
            largest = Math.max(largest, Math.abs(value));
        }
        Table table = new Table();
        for (Map.Entry<String, Double> entry : shown) {
            int digits = Math.abs(entry.getValue()) < NEGLIGIBLE * largest ? Figures.ROUGH : Figures.FULL;
            table.row(Figures.name(entry.getKey()), Figures.number(entry.getValue(), digits));
        }
        page.heading(heading).table(table);
        if (shown.size() < vector.size()) {
            page.line("  and " + Figures.grouped(vector.size() - shown.size())
                    + " more, none larger in size; --json lists all");
        }
    }

    private void constraints() {
        List<Owned> all = new ArrayList<>();
        for (AgentReport agent : result.agents()) {
            for (ConstraintReport constraint : agent.constraints()) {
                all.add(new Owned(agent.name(), constraint));
            }
        }
        for (ConstraintReport constraint : result.constraints()) {
            all.add(new Owned("", constraint));
        }
        List<Owned> binding = new ArrayList<>();
        List<Owned> unproven = new ArrayList<>();
        for (Owned owned : all) {
            if (owned.weight() > 0) {
                binding.add(owned);
            }
            if (!owned.constraint().proven()) {
                unproven.add(owned);
            }
        }
        if (binding.size() > Page.MOST_ROWS) {
            binding.sort(Comparator.comparingDouble(Owned::weight).reversed());
        }
        if (unproven.size() > Page.MOST_ROWS) {
            unproven.sort(
                    Comparator.comparingDouble(owned -> -owned.constraint().value()));
        }
        page.constraints("Binding constraints", binding, Summary::withPrice)
                .constraints("Constraints not proven to hold", unproven, Summary::withValue);
    }

    private static Page.Entry withPrice(Owned owned) {
        return describe(
                owned, "price " + Figures.number(owned.constraint().price().orElse(0), Figures.BRIEF));
    }

    private static Page.Entry withValue(Owned owned) {
        double value = owned.constraint().value();
        return describe(
                owned, value <= 0 ? "no violation found" : "violated by " + Figures.number(value, Figures.ROUGH));
    }

    private static Page.Entry describe(Owned owned, String remark) {
        Map<String, Double> worstCase = owned.constraint().worstCase();
        return new Page.Entry(
                owned.agent(),
                owned.constraint().text(),
                worstCase.isEmpty() ? remark : remark + ", worst case " + Figures.scenario(worstCase));
    }

    private static Page.Entry describe(Clash clash) {
        return new Page.Entry(
                clash.agent(),
                clash.constraint().isEmpty() ? "(a constraint held by another node)" : clash.constraint(),
                clash.scenario().isEmpty() ? "" : "when " + Figures.scenario(clash.scenario()));
    }

    private void workingBounds() {
        if (result.workingBound().isEmpty()) {
            return;
        }
        Table table = new Table();
        for (Map.Entry<String, Interval> range :
                Page.first(List.copyOf(result.workingBound().entrySet()))) {
            table.row(
                    Figures.name(range.getKey()),
                    "[" + Figures.number(range.getValue().lower(), Figures.BRIEF) + ", "
                            + Figures.number(range.getValue().upper(), Figures.BRIEF) + "]");
        }
        page.heading("Working bounds (the claim holds within these ranges, which stand in for missing bounds)")
                .table(table)
                .omitted(result.workingBound().size() - Page.MOST_ROWS);
    }

    private void effort() {
        Result.Effort effort = result.effort();
        int own = result.agents().size();
        int all = result.certificate().map(proof -> proof.agents().size()).orElse(own);
        page.heading((own < all ? Figures.grouped(own) + " of " : "") + Figures.count(all, "agent") + ", "
                + Figures.count(effort.iterations(), "iteration") + ", " + Figures.count(effort.rounds(), "round")
                + ", " + Figures.duration(effort.seconds()));
    }
}
