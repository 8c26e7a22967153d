package org.cutsurf.report;

import java.util.List;
import java.util.OptionalDouble;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Table;

/** The constraints that hold the objective back: their prices, and each one over its uncertainty. */
final class ConstraintSection {
    private static final int MOST_ROWS = 16;
    private static final int MOST_PLOTS = 2;
    private static final int NEAREST_SHOWN = 4;

    private final List<ConstraintState> all;
    private final List<ConstraintState> binding;

    ConstraintSection(SolvedProblem solved) {
        all = solved.states();
        binding = all.stream().filter(ConstraintState::binds).toList();
    }

    void writeTo(Html html) {
        if (all.isEmpty()) {
            return;
        }
        List<ConstraintState> shown = (binding.isEmpty()
                        ? all.stream().limit(NEAREST_SHOWN)
                        : binding.stream().limit(MOST_ROWS))
                .toList();
        html.element("h2", "What holds it back").element("p", introduction());
        new Table<>(shown)
                .text("Agent", state -> Format.owner(state.agent()))
                .formula("Constraint", state -> state.report().text())
                .text("Worst case", state -> Format.assignments(state.report().worstCase()))
                .number("Value", state -> Format.number(state.valueWithoutNoise(), 2))
                .number("Price", ConstraintSection::price)
                .text("Holds", ConstraintSection::holds)
                .writeTo(html);
        if (binding.size() > shown.size()) {
            html.note("These are the " + shown.size() + " that matter most. The result file has all of them.");
        }
        writePlots(html, shown);
    }

    private String introduction() {
        String value = " A value is how far the constraint is over its limit in the worst case; at most 0 is good.";
        if (binding.isEmpty()) {
            return "No constraint binds. These come nearest to their limit." + value;
        }
        long violated = all.stream().filter(ConstraintState::isViolated).count();
        boolean priced = all.get(0).report().price().isPresent();
        return "Of " + Format.count(all.size(), "constraint") + ", " + Format.count(binding.size())
                + (binding.size() == 1 ? " is " : " are ") + (priced ? "binding" : "near the limit or over it")
                + (violated > 0 ? ", with " + Format.count(violated) + " violated." : ".") + value
                + (priced
                        ? " A price is how much the objective improves for each unit by which the constraint is relaxed,"
                                + " or an equality's right-hand side is raised."
                        : " This method finds no prices.");
    }

    private static String price(ConstraintState state) {
        OptionalDouble price = state.report().price();
        return price.isPresent() ? Format.brief(price.getAsDouble()) : "";
    }

    private static String holds(ConstraintState state) {
        return state.report().proven() ? "proven" : state.isViolated() ? "no: violated" : "not proven";
    }

    private static void writePlots(Html html, List<ConstraintState> candidates) {
        int plotted = 0;
        boolean hasCuts = false;
        html.open("div", "class", "figures");
        for (ConstraintState state : candidates) {
            if (state.isUncertain() && plotted < MOST_PLOTS) {
                ScenarioPlot plot = ScenarioPlot.ofConstraint(
                                state.inequality().orElseThrow(),
                                state.decision(),
                                state.report().worstCase())
                        .withCuts(state.report().cuts());
                if (plot.tellsSomething()) {
                    plot.writeTo(html, Format.owner(state.agent()));
                    plotted++;
                    hasCuts |= !state.report().cuts().isEmpty();
                }
            }
        }
        html.close();
        if (hasCuts) {
            html.note("Cuts are the scenarios that the method chose to stand for the whole set.");
        }
    }
}
