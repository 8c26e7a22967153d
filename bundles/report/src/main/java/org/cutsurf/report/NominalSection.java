package org.cutsurf.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Decision;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;

/** The price of robustness, and what ignoring the uncertainty would risk. */
final class NominalSection {
    private static final int MOST_ROWS = 10;
    private static final int MOST_PLOTS = 1;

    private final SolvedProblem solved;
    private final Result result;
    private final NominalComparison nominal;

    NominalSection(SolvedProblem solved, NominalComparison nominal) {
        this.solved = solved;
        this.result = solved.result();
        this.nominal = nominal;
    }

    /** Returns one or two sentences for the top of the page. */
    String headline() {
        if (nominal.price(result).isEmpty()) {
            return outcome().isEmpty() ? "" : "The nominal problem ignores the uncertainty. " + outcome();
        }
        String cost = nominal.price(result).orElseThrow() == 0
                ? "Safety costs nothing here."
                : "Safety costs " + price().orElseThrow() + ".";
        boolean proven = result.status() == Status.OPTIMAL && nominal.status() == Status.OPTIMAL;
        return cost + (proven ? "" : " That figure is not proven.") + " Ignoring the uncertainty would promise "
                + Format.number(nominal.objective()) + risk() + ".";
    }

    private String risk() {
        if (nominal.violations().isEmpty()) {
            return nominal.worstObjective().isPresent()
                    ? ", but could end at " + Format.number(nominal.worstObjective())
                    : "";
        }
        String share = nominal.furthestOverLimit()
                .map(worst -> ", and miss a limit by " + Format.percent(worst.value() / worst.limit()))
                .orElse("");
        return ", but could break " + Format.count(nominal.violations().size(), "constraint") + " by up to "
                + Format.brief(nominal.violations().get(0).value()) + share;
    }

    void writeTo(Html html) {
        html.element("h2", "The price of robustness")
                .element(
                        "p",
                        "The nominal problem puts every uncertain value at the centre of its set, or at the first of a"
                                + " list of scenarios. " + outcome());
        if (nominal.objective().isEmpty() || nominal.status() == Status.UNBOUNDED) {
            return;
        }
        html.tiles(figures());
        if (nominal.violations().isEmpty()) {
            html.element("p", "No scenario was found in which the nominal decision breaks a constraint.");
            return;
        }
        int broken = nominal.violations().size();
        html.element(
                "p",
                "In some scenario, the nominal decision breaks " + Format.count(broken, "constraint")
                        + (broken > MOST_ROWS ? ". These are the worst:" : ":"));
        new Table<>(nominal.violations().stream().limit(MOST_ROWS).toList())
                .text("Agent", violation -> Format.owner(violation.agent()))
                .formula("Constraint", NominalComparison.Violation::constraint)
                .text("Worst case", violation -> Format.assignments(violation.scenario()))
                .number("Over its limit by", violation -> Format.brief(violation.value()))
                .number(
                        "Of its limit",
                        violation -> violation.limit() > 0 ? Format.percent(violation.value() / violation.limit()) : "")
                .writeTo(html);
        html.open("div", "class", "figures");
        nominal.violations().stream().limit(MOST_PLOTS).forEach(violation -> writePlot(html, violation));
        html.close();
    }

    private String outcome() {
        return switch (nominal.status()) {
            case OPTIMAL ->
                result.status() == Status.INFEASIBLE
                        ? "It has an optimum, so it is the uncertainty that makes the problem infeasible."
                        : "";
            case INFEASIBLE -> "Even that problem is infeasible, so the uncertainty is not the cause.";
            case UNBOUNDED -> "That problem is unbounded, so there is no nominal optimum to compare with.";
            default ->
                "Its solve ended as '" + nominal.status().label() + "', so the nominal optimum is not known for sure.";
        };
    }

    private Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        nominal.objective().ifPresent(value -> figures.put("Nominal optimum", Format.number(value)));
        price().ifPresent(price -> {
            figures.put(
                    result.status() == Status.OPTIMAL ? "Robust optimum" : "Robust, not proven",
                    Format.number(result.objective()));
            figures.put("Price of robustness", price);
        });
        nominal.worstObjective().ifPresent(value -> figures.put("Nominal decision at its worst", Format.number(value)));
        return figures;
    }

    /** A share of nearly nothing means nothing, and is left out. */
    Optional<String> price() {
        return nominal.price(result).stream()
                .mapToObj(price -> {
                    double share = price / Math.abs(nominal.objective().orElseThrow());
                    return price == 0
                            ? "none"
                            : Format.brief(price) + (Math.abs(share) < 100 ? " (" + Format.percent(share) + ")" : "");
                })
                .findFirst();
    }

    private void writePlot(Html html, NominalComparison.Violation violation) {
        solved.agent(violation.agent()).ifPresent(agent -> writePlot(html, agent, violation));
    }

    private void writePlot(Html html, Agent agent, NominalComparison.Violation violation) {
        double[] decision = Decision.point(
                solved.inOrder(nominal.solution()), agent, nominal.own().getOrDefault(agent.name(), Result.Own.NONE));
        Optional<double[]> robust = result.agents().stream()
                .filter(report -> solved.hasDecision() && report.name().equals(agent.name()))
                .map(report -> solved.decisionOf(agent, report))
                .findFirst();
        // A family of constraints may share one text; the one meant has this value in this scenario.
        agent.constraints().stream()
                .filter(constraint ->
                        !constraint.isCertain() && constraint.text().equals(violation.constraint()))
                .min(Comparator.comparingDouble(constraint -> Math.abs(
                        constraint.function().value(decision, SolvedProblem.scenario(constraint, violation.scenario()))
                                - violation.value())))
                .map(constraint -> ScenarioPlot.ofConstraint(constraint, decision, violation.scenario()))
                .map(plot -> robust.map(plot::beside).orElse(plot))
                .filter(ScenarioPlot::tellsSomething)
                .ifPresent(plot -> plot.writeTo(html, Format.owner(agent.name())));
    }
}
