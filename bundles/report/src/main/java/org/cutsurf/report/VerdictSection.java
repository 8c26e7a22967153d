package org.cutsurf.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutsurf.api.Result;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Words;

/** The top of the page: what is claimed, in plain words, and what the claim rests on. */
final class VerdictSection {
    private static final int LONGEST_MESSAGE = 2000;
    private static final int MOST_WORKING_BOUNDS = 6;

    private final Answer answer;
    private final Result result;

    VerdictSection(Answer answer) {
        this.answer = answer;
        this.result = answer.result();
    }

    void writeTo(Html html) {
        html.open("header")
                .element("p", result.status().label().replace('-', ' '), "class", "status " + tone())
                .element("h1", Words.name(result.problem()))
                .element("p", verdict(), "class", "verdict");
        if (!result.message().isEmpty()) {
            html.note("The solver's statement: " + Words.sentence(Words.shortened(result.message(), LONGEST_MESSAGE)));
        }
        caveats().forEach(caveat -> html.element("p", caveat, "class", "caveat"));
        html.tiles(figures()).close();
    }

    private String tone() {
        return switch (result.status()) {
            case OPTIMAL -> "good";
            case LOCALLY_FEASIBLE, UNPROVEN, LIMIT -> "doubt";
            case INFEASIBLE, UNBOUNDED, FAILED -> "bad";
        };
    }

    private String verdict() {
        boolean hasPoint = !result.solution().isEmpty();
        return switch (result.status()) {
            case OPTIMAL -> optimal();
            case LOCALLY_FEASIBLE ->
                "Each agent has a decision that is proven to meet its own constraints in every scenario. Nothing is"
                        + " promised of the other agents' constraints, or of how far the optimum is.";
            case UNPROVEN ->
                hasPoint
                        ? "The method ended with the decision below, but without a full proof. Read what is missing"
                                + " before you rely on it."
                        : "The method ended without a decision to offer, and without a proof that there is none.";
            case INFEASIBLE ->
                "No decision meets all constraints in every scenario, and that is proven. The clash is shown below.";
            case UNBOUNDED ->
                "There is no best decision: from the feasible point below, the objective improves without limit along"
                        + " the direction shown.";
            case LIMIT ->
                hasPoint
                        ? "The solve was stopped early. Below is the best decision so far; it is not proven optimal."
                        : "The solve was stopped before it had found a decision.";
            case FAILED -> "The solve failed, so nothing is claimed about the problem.";
        };
    }

    private String optimal() {
        String feasible = "The decision below is proven to meet every constraint in every scenario.";
        boolean hasCost = answer.problem().agents().stream()
                .anyMatch(agent -> agent.cost().isPresent());
        if (result.bound().isEmpty() || (!hasCost && result.objective().orElse(0) == 0)) {
            return feasible;
        }
        return feasible + " Its objective is " + Words.number(result.objective()) + ", and no such decision gets "
                + (result.sense() == Sense.MINIMIZE ? "below " : "above ")
                + Words.bound(result.bound().getAsDouble(), result.sense()) + ".";
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (!result.workingBound().isEmpty()) {
            caveats.add("The claim covers only the range that was searched: "
                    + result.workingBound().entrySet().stream()
                            .limit(MOST_WORKING_BOUNDS)
                            .map(range -> Words.name(range.getKey()) + " in ["
                                    + Words.brief(range.getValue().lower()) + ", "
                                    + Words.brief(range.getValue().upper()) + "]")
                            .collect(Collectors.joining(", "))
                    + (result.workingBound().size() > MOST_WORKING_BOUNDS ? " and others." : "."));
        }
        if (result.convexity() == Convexity.DECLARED) {
            caveats.add("Convexity was declared by the problem's author, not proven. Every bound here rests on it.");
        } else if (result.convexity() == Convexity.UNKNOWN) {
            caveats.add("Convexity could be neither proven nor refuted, so no bound here is a proof.");
        }
        if (result.spread() > 0) {
            caveats.add("The agents ended at different points, up to " + Words.brief(result.spread())
                    + " apart in one variable. The solution shown is their mean, which no agent has checked.");
        }
        if (answer.network().size() > result.agents().size()) {
            caveats.add("This is one node's view: it holds "
                    + Words.count(result.agents().size()) + " of the "
                    + Words.count(answer.network().size(), "agent") + ".");
        }
        return caveats;
    }

    private Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        boolean minimizing = result.sense() == Sense.MINIMIZE;
        result.objective().ifPresent(value -> figures.put("Objective", Words.number(value)));
        result.bound()
                .ifPresent(value ->
                        figures.put(minimizing ? "Lower bound" : "Upper bound", Words.bound(value, result.sense())));
        ProgressSection.gap(result.objective(), result.bound())
                .ifPresent(gap -> figures.put("Relative gap", Words.number(gap, 2)));
        figures.put("Agents", Words.count(answer.network().size()));

        figures.put("Solve time", Words.number(result.effort().seconds(), 2) + " s");
        return figures;
    }
}
