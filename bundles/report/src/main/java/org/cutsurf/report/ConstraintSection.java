package org.cutsurf.report;

import java.util.List;
import java.util.OptionalDouble;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;
import org.cutsurf.report.page.Words;

/** The constraints that hold the objective back: their prices, and each one over its uncertainty. */
final class ConstraintSection {
    private static final int MOST_ROWS = 25;
    private static final int MOST_PLOTS = 8;
    private static final int NEAREST_SHOWN = 4;

    private final List<Standing> all;
    private final List<Standing> binding;

    ConstraintSection(Answer answer) {
        all = answer.standings();
        binding = all.stream().filter(Standing::binds).toList();
    }

    void writeTo(Html html) {
        if (all.isEmpty()) {
            return;
        }
        List<Standing> shown = (binding.isEmpty()
                        ? all.stream().limit(NEAREST_SHOWN)
                        : binding.stream().limit(MOST_ROWS))
                .toList();
        html.element("h2", "What holds it back").element("p", introduction());
        new Table<>(shown)
                .text("Agent", standing -> Words.owner(standing.agent()))
                .formula("Constraint", standing -> standing.report().text())
                .text(
                        "Worst case",
                        standing -> Words.assignments(standing.report().worstCase()))
                .number("Value", standing -> Words.number(standing.report().value(), 2))
                .number("Price", ConstraintSection::price)
                .text("Holds", ConstraintSection::holds)
                .writeTo(html);
        if (binding.size() > shown.size()) {
            html.note("These are the " + shown.size() + " that matter most. The result file has all of them.");
        }
        writePlots(html, binding.isEmpty() ? shown : binding);
    }

    private String introduction() {
        String value = " A value is how far the constraint is over its limit in the worst case; at most 0 is good.";
        if (binding.isEmpty()) {
            return "No constraint binds. These come nearest to their limit." + value;
        }
        long violated = all.stream().filter(Standing::isViolated).count();
        boolean priced = all.get(0).report().price().isPresent();
        return "Of " + Words.count(all.size(), "constraint") + ", " + Words.count(binding.size())
                + (binding.size() == 1 ? " is " : " are ") + (priced ? "binding" : "near the limit or over it")
                + (violated > 0 ? ", with " + Words.count(violated) + " violated." : ".") + value
                + (priced
                        ? " A price is how much the objective improves for each unit by which the constraint is relaxed,"
                                + " or an equality's right-hand side is raised."
                        : " This method finds no prices.");
    }

    private static String price(Standing standing) {
        OptionalDouble price = standing.report().price();
        return price.isPresent() ? Words.brief(price.getAsDouble()) : "";
    }

    private static String holds(Standing standing) {
        return standing.report().proven() ? "proven" : standing.isViolated() ? "no: violated" : "not proven";
    }

    private static void writePlots(Html html, List<Standing> candidates) {
        List<Standing> uncertain =
                candidates.stream().filter(Standing::isUncertain).toList();
        if (uncertain.isEmpty()) {
            return;
        }
        html.open("div", "class", "figures");
        for (Standing standing : uncertain.subList(0, Math.min(MOST_PLOTS, uncertain.size()))) {
            RobustFunction constraint = standing.inequality().orElseThrow();
            ScenarioPlot.ofConstraint(
                            constraint, standing.decision(), standing.report().worstCase())
                    .withCuts(standing.report().cuts())
                    .writeTo(html, Words.owner(standing.agent()));
        }
        html.close()
                .note("Cuts are the scenarios that the method chose to stand for the whole set."
                        + (uncertain.size() > MOST_PLOTS
                                ? " The first " + MOST_PLOTS + " constraints are plotted."
                                : ""));
    }
}
