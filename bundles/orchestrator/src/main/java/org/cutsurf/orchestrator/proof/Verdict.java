package org.cutsurf.orchestrator.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.strategy.Method;

/** The one place where a status is decided. */
public final class Verdict {
    final Status status;
    final String message;
    final Optional<Tally> answer;
    final Map<String, Interval> workingBound;

    private Verdict(Status status, String message, Optional<Tally> answer, Map<String, Interval> workingBound) {
        this.status = status;
        this.message = workingBound.isEmpty()
                ? message
                : message + "; this rests on working bounds for " + list(workingBound.keySet());
        this.answer = answer;
        this.workingBound = workingBound;
    }

    /** Judges a solve that was interrupted or broke down: it keeps the best answer so far, and claims nothing more. */
    public static Verdict cutShort(Status status, String reason, Evidence evidence) {
        Optional<Tally> best = evidence.goal == Goal.COMMON_OPTIMUM
                ? evidence.provenIncumbent.or(evidence::answer)
                : evidence.answer();
        Optional<Tally> offered = best.or(() -> evidence.trial.filter(unused -> status == Status.LIMIT));
        String standing = offered.map(Verdict::standing).orElse("there is no answer yet");
        return new Verdict(status, reason + "; " + standing, offered, boundRestsOn(evidence));
    }

    /** Judges a solve whose method came to an end. */
    public static Verdict of(Method.Ending ending, Evidence evidence) {
        if (evidence.ray.isPresent()) {
            return new Verdict(
                    Status.UNBOUNDED,
                    "the objective improves without limit along a ray that is proven feasible",
                    evidence.provenIncumbent,
                    Map.of());
        }
        if (evidence.contradiction.isPresent()) {
            return ofContradiction(evidence.contradiction.get().proof(), evidence.convexity);
        }
        Optional<Tally> answer = evidence.answer().or(() -> evidence.trial);
        if (answer.isEmpty()) {
            return new Verdict(
                    Status.UNPROVEN, "no feasible point was found, and no proof that there is none", answer, Map.of());
        }
        if (!evidence.exhausted.isEmpty()) {
            String message =
                    "the objective still improves at the widest working bounds, but no ray proves it unbounded; ";
            return new Verdict(Status.UNPROVEN, message + standing(answer.get()), answer, evidence.exhausted);
        }
        List<String> missing = missingProofs(answer.get(), evidence);
        if (missing.isEmpty()) {
            String declared = evidence.convexity == Convexity.DECLARED ? ", given the declared convexity" : "";
            return new Verdict(
                    Status.OPTIMAL,
                    "proven feasible in every scenario, and within the gap of a proven bound" + declared,
                    answer,
                    boundRestsOn(evidence));
        }
        if (evidence.goal == Goal.OWN_CANDIDATES
                && ending == Method.Ending.FINISHED
                && answer.get().isProvenFeasible()) {
            return new Verdict(
                    Status.LOCALLY_FEASIBLE,
                    "each agent's point is proven to meet its own constraints; nothing is claimed of the others', or of optimality",
                    answer,
                    boundRestsOn(evidence));
        }
        return new Verdict(Status.UNPROVEN, String.join("; ", missing), answer, boundRestsOn(evidence));
    }

    private static Verdict ofContradiction(DualBound proof, Convexity convexity) {
        Map<String, Interval> workingBound = proof.box().ranges(proof.leaning());
        if (convexity == Convexity.UNKNOWN || !proof.rigorous()) {
            String lack =
                    convexity == Convexity.UNKNOWN ? "convexity is not proven" : "some function gives no enclosures";
            return new Verdict(
                    Status.UNPROVEN,
                    "the constraints seem to contradict one another, but " + lack,
                    Optional.empty(),
                    workingBound);
        }
        String declared = convexity == Convexity.DECLARED ? ", given the declared convexity" : "";
        return new Verdict(
                Status.INFEASIBLE,
                "it is proven that no decision meets all constraints" + declared,
                Optional.empty(),
                workingBound);
    }

    /** Lists what keeps an answer from being optimal. */
    private static List<String> missingProofs(Tally answer, Evidence evidence) {
        List<String> missing = new ArrayList<>();
        if (!answer.isProvenFeasible()) {
            missing.add(standing(answer));
        } else if (!Double.isFinite(answer.costCeiling())) {
            missing.add("the worst case of an uncertain cost is not proven");
        }
        if (!answer.isCommon()) {
            missing.add("the agents ended up to " + number(answer.spread()) + " apart");
        }
        if (evidence.bound.isEmpty()) {
            missing.add("there is no bound on the optimum");
            return missing;
        }
        if (!evidence.isWithinGap(answer)) {
            missing.add("the bound is " + number(Math.abs(answer.safeCost() - evidence.boundValue()))
                    + " from the objective, which is more than the gap allows");
        }
        if (evidence.convexity == Convexity.UNKNOWN) {
            missing.add(
                    "convexity is not proven, so the bound is no proof (declare the problem convex if you know it is)");
        } else if (!evidence.bound.get().rigorous()) {
            missing.add("some function gives no enclosures, so the bound is an estimate");
        }
        return missing;
    }

    private static String standing(Tally answer) {
        if (answer.isProvenFeasible()) {
            return answer.isCommon()
                    ? "the answer is proven feasible"
                    : "each agent's point is proven to meet its own constraints";
        }
        return answer.faulted() > 0
                ? "the answer violates a constraint by " + number(answer.violation())
                : "no violation was found (the greatest constraint value is " + number(answer.violation())
                        + "), but feasibility is not proven";
    }

    private static Map<String, Interval> boundRestsOn(Evidence evidence) {
        return evidence.bound.map(bound -> bound.box().ranges(bound.leaning())).orElse(Map.of());
    }

    private static String list(Set<String> names) {
        int shown = 5;
        String first = names.stream().limit(shown).collect(Collectors.joining(", "));
        return names.size() > shown ? first + " and " + (names.size() - shown) + " more" : first;
    }

    /** Writes a number briefly, for a message. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return value < 0 ? "-inf" : "inf";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1e-3 && Math.abs(value) < 1e9
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
