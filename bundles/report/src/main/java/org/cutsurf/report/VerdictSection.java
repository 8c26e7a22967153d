package org.cutsurf.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variation;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;

/** The top of the page: what is claimed, in plain words, and what the claim rests on. */
final class VerdictSection {
    private static final int LONGEST_MESSAGE = 2000;
    private static final int MOST_WORKING_BOUNDS = 3;

    private final SolvedProblem solved;
    private final Result result;
    private final Optional<NominalSection> robustness;

    VerdictSection(SolvedProblem solved, Optional<NominalSection> robustness) {
        this.robustness = robustness;
        this.solved = solved;
        this.result = solved.result();
    }

    void writeTo(Html html) {
        html.open("header")
                .element("p", result.status().label().replace('-', ' '), "class", "status " + tone())
                .element("h1", Format.name(result.problem()))
                .element("p", verdict(), "class", "verdict");
        result.variation().ifPresent(variation -> html.element("p", describe(variation)));
        robustness
                .map(NominalSection::headline)
                .filter(headline -> !headline.isEmpty())
                .ifPresent(headline -> html.element("p", headline));
        // An optimum's message says no more than the verdict does.
        if (!result.message().isEmpty() && result.status() != Status.OPTIMAL) {
            html.note(
                    "The solver's statement: " + Format.sentence(Format.shortened(result.message(), LONGEST_MESSAGE)));
        }
        caveats().forEach(caveat -> html.element("p", caveat, "class", "caveat"));
        html.tiles(figures());
        if (Presentation.leansOnlyByRounding(result)
                && !Presentation.workingBounds(result).isEmpty()) {
            html.note("Where a variable lacks a bound, the proof takes a slope that is only rounding for zero.");
        }
        html.close();
    }

    private static String describe(Variation variation) {
        String budget = variation.budget().isPresent()
                ? ", and a row's errors add up to at most " + Format.number(variation.budget()) + " times that"
                : "";
        return "Each fractional coefficient of an inequality may be off by " + Format.number(100 * variation.share())
                + "%" + budget + ".";
    }

    private String tone() {
        return switch (result.status()) {
            case OPTIMAL -> "good";
            case LOCALLY_FEASIBLE, UNPROVEN, LIMIT -> "doubt";
            case INFEASIBLE, UNBOUNDED, FAILED -> "bad";
        };
    }

    private String verdict() {
        boolean hasPoint = solved.hasDecision();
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
                "No decision " + (solved.adapts() ? "with affine rules " : "")
                        + "meets all constraints in every scenario, and that is proven. The clash is shown below.";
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
        boolean hasCost = solved.problem().agents().stream()
                .anyMatch(agent -> agent.cost().isPresent());
        if (result.bound().isEmpty() || (!hasCost && result.objective().orElse(0) == 0)) {
            return feasible;
        }
        return feasible + " Its objective is " + Format.number(Presentation.objectiveWithoutNoise(result))
                + ", and no such decision " + (solved.adapts() ? "with affine rules " : "") + "gets "
                + (result.sense() == Sense.MINIMIZE ? "below " : "above ")
                + Format.bound(result.bound().getAsDouble(), result.sense()) + ".";
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        List<Map.Entry<String, Interval>> ranges = Presentation.workingBounds(result);
        if (!ranges.isEmpty() && !Presentation.leansOnlyByRounding(result)) {
            caveats.add("The claim covers only the range that was searched: "
                    + ranges.stream()
                            .limit(MOST_WORKING_BOUNDS)
                            .map(range -> Format.name(range.getKey()) + " in ["
                                    + Format.brief(range.getValue().lower()) + ", "
                                    + Format.brief(range.getValue().upper()) + "]")
                            .collect(Collectors.joining(", "))
                    + (ranges.size() > MOST_WORKING_BOUNDS ? " and others." : "."));
        }
        if (result.convexity() == Convexity.DECLARED) {
            caveats.add("Convexity was declared by the problem's author, not proven. Every bound here rests on it.");
        } else if (result.convexity() == Convexity.UNKNOWN) {
            caveats.add("Convexity could be neither proven nor refuted, so no bound here is a proof.");
        }
        if (result.spread() > 0) {
            caveats.add("The agents ended at different points, up to " + Format.brief(result.spread())
                    + " apart in one variable. The solution shown is their mean, which no agent has checked.");
        }
        if (solved.network().size() > result.agents().size()) {
            caveats.add("This is one node's view: it holds "
                    + Format.count(result.agents().size()) + " of the "
                    + Format.count(solved.network().size(), "agent") + ".");
        }
        return caveats;
    }

    private Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        boolean minimizing = result.sense() == Sense.MINIMIZE;
        result.objective()
                .ifPresent(
                        value -> figures.put("Objective", Format.number(Presentation.objectiveWithoutNoise(result))));
        result.bound()
                .ifPresent(value ->
                        figures.put(minimizing ? "Lower bound" : "Upper bound", Format.bound(value, result.sense())));
        ProgressSection.gap(result.objective(), result.bound())
                .ifPresent(gap -> figures.put("Relative gap", Format.number(gap, 2)));
        robustness.flatMap(NominalSection::price).ifPresent(price -> figures.put("Price of robustness", price));
        figures.put("Agents", Format.count(solved.network().size()));
        figures.put("Solve time", Format.number(result.effort().seconds(), 2) + " s");
        return figures;
    }
}
