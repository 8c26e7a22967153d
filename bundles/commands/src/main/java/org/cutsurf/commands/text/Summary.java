package org.cutsurf.commands.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Result;
import org.cutsurf.api.Result.AgentReport;
import org.cutsurf.api.Result.Clash;
import org.cutsurf.api.Result.ConstraintReport;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;

/** A result on one screen. The JSON has all that is left out here. */
public final class Summary {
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
        new DecisionSummary(result, summary.page).write();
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
            table.row("objective", Figures.number(Presentation.objectiveWithoutNoise(result), Figures.FULL));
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
        result.variation().ifPresent(variation -> table.row("uncertainty", Figures.variation(variation)));
        if (result.agents().stream().anyMatch(agent -> !agent.own().rules().isEmpty())) {
            table.row(
                    "adapting",
                    (result.status() == Status.OPTIMAL ? "optimal" : "the bound holds")
                            + " among affine rules; other rules might do better");
        }
        if (!table.lines().isEmpty()) {
            page.line("").table(table);
        }
    }

    /** The prices of totals get a section of their own, or thousands of agents' rows would crowd them out. */
    private void constraints() {
        List<Owned> shared = result.constraints().stream()
                .map(constraint -> new Owned("", constraint))
                .toList();
        List<Owned> all = new ArrayList<>();
        for (AgentReport agent : result.agents()) {
            agent.constraints().forEach(constraint -> all.add(new Owned(agent.name(), constraint)));
        }
        if (result.totals().isEmpty()) {
            all.addAll(shared);
            binding("Binding constraints", all);
        } else {
            binding("Binding shared constraints", shared);
            binding("Binding constraints of agents", all);
            all.addAll(shared);
        }
        all.removeIf(owned -> owned.constraint().proven());
        if (all.size() > Page.MOST_ROWS) {
            all.sort(Comparator.comparingDouble(owned -> -owned.constraint().value()));
        }
        page.constraints("Constraints not proven to hold", all, Summary::withValue);
    }

    private void binding(String heading, List<Owned> constraints) {
        List<Owned> binding = new ArrayList<>(constraints);
        binding.removeIf(owned -> !(owned.weight() > 0));
        if (binding.size() > Page.MOST_ROWS) {
            binding.sort(Comparator.comparingDouble(Owned::weight).reversed());
        }
        page.constraints(heading, binding, Summary::withPrice);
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
        List<Map.Entry<String, Interval>> ranges = Presentation.workingBounds(result);
        // The message has said so already if the ranges only take up rounding.
        if (ranges.isEmpty() || Presentation.leansOnlyByRounding(result)) {
            return;
        }
        String variables = Figures.count(ranges.size(), "variable");
        Interval first = ranges.get(0).getValue();
        page.heading("Only a working range was searched for " + variables + (ranges.size() > 1 ? ", such as " : ": ")
                + Figures.name(ranges.get(0).getKey()) + " in [" + Figures.number(first.lower(), Figures.BRIEF) + ", "
                + Figures.number(first.upper(), Figures.BRIEF) + "].");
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
