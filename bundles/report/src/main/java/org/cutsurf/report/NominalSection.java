package org.cutsurf.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.NominalComparison;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;
import org.cutsurf.report.page.Words;

/** The price of robustness, and what ignoring the uncertainty would risk. */
final class NominalSection {
    private static final int MOST_ROWS = 10;
    private static final int MOST_PLOTS = 2;

    private final Answer answer;
    private final Result result;
    private final NominalComparison nominal;

    NominalSection(Answer answer, NominalComparison nominal) {
        this.answer = answer;
        this.result = answer.result();
        this.nominal = nominal;
    }

    void writeTo(Html html) {
        html.element("h2", "The price of robustness")
                .element(
                        "p",
                        "The nominal problem puts every uncertain value at the centre of its set, or at the first of a"
                                + " list of scenarios. " + outcome());
        if (nominal.solution().isEmpty() || nominal.status() == Status.UNBOUNDED) {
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
                "In some scenario, the nominal decision breaks " + Words.count(broken, "constraint")
                        + (broken > MOST_ROWS ? ". These are the worst:" : ":"));
        new Table<>(nominal.violations().stream().limit(MOST_ROWS).toList())
                .text("Agent", violation -> Words.owner(violation.agent()))
                .formula("Constraint", NominalComparison.Violation::constraint)
                .text("Worst case", violation -> Words.assignments(violation.scenario()))
                .number("Over its limit by", violation -> Words.brief(violation.value()))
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
            default -> "Its solve ended as '" + nominal.status().label() + "', so the nominal optimum is not proven.";
        };
    }

    private Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        nominal.objective().ifPresent(value -> figures.put("Nominal optimum", Words.number(value)));
        if (nominal.objective().isPresent() && result.objective().isPresent()) {
            double plain = nominal.objective().getAsDouble();
            double robust = result.objective().getAsDouble();
            figures.put(
                    result.status() == Status.OPTIMAL ? "Robust optimum" : "Robust, not proven", Words.number(robust));
            figures.put("Price of robustness", price(result.sense().apply(robust - plain), plain, robust));
        }
        nominal.worstObjective().ifPresent(value -> figures.put("Nominal decision at its worst", Words.number(value)));
        return figures;
    }

    /** A difference within the gaps of the two solves is no price, and a share of nearly nothing means nothing. */
    private String price(double price, double plain, double robust) {
        Settings asked = result.certificate()
                .map(certificate -> Settings.DEFAULT.withGap(certificate.gap()))
                .orElse(Settings.DEFAULT);
        if (Math.abs(price) <= asked.allowedGap(plain) + asked.allowedGap(robust)) {
            return "none";
        }
        boolean comparable = Math.abs(price) < 100 * Math.abs(plain);
        return Words.brief(price) + (comparable ? " (" + Words.number(100 * price / Math.abs(plain), 2) + "%)" : "");
    }

    private void writePlot(Html html, NominalComparison.Violation violation) {
        double[] decision = answer.decision(nominal.solution()).orElseThrow();
        // A family of constraints may share one text; the one meant has this value in this scenario.
        answer.agent(violation.agent()).stream()
                .flatMap(agent -> agent.constraints().stream())
                .filter(constraint ->
                        !constraint.isCertain() && constraint.text().equals(violation.constraint()))
                .min(Comparator.comparingDouble(constraint -> Math.abs(
                        constraint.function().value(decision, Answer.scenario(constraint, violation.scenario()))
                                - violation.value())))
                .ifPresent(constraint -> {
                    ScenarioPlot plot = ScenarioPlot.ofConstraint(constraint, decision, violation.scenario());
                    answer.decision(result.solution())
                            .map(plot::beside)
                            .orElse(plot)
                            .writeTo(html, Words.owner(violation.agent()));
                });
    }
}
