package org.cutsurf.orchestrator.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.strategy.Method;

/** The one place where a status is decided. */
public final class Verdict {
    final Status status;
    final String message;
    final Optional<Evaluation> answer;

    private Verdict(Status status, String message, Optional<Evaluation> answer) {
        this.status = status;
        this.message = message;
        this.answer = answer;
    }

    /** Judges a solve that was interrupted or broke down: it keeps the best answer so far, and claims nothing more. */
    public static Verdict cutShort(Status status, String reason, ProofState state) {
        Optional<Evaluation> best =
                state.goal == Goal.COMMON_OPTIMUM ? state.provenIncumbent.or(state::answer) : state.answer();
        Optional<Evaluation> offered = best.or(() -> state.trial.filter(unused -> status == Status.LIMIT));
        String standing = offered.map(Verdict::standing).orElse("there is no answer yet");
        return new Verdict(status, reason + "; " + standing, offered);
    }

    /** Judges a solve whose method came to an end. */
    public static Verdict of(Method.Ending ending, ProofState state) {
        if (state.ray.isPresent()) {
            return new Verdict(
                    Status.UNBOUNDED,
                    "the objective improves without limit along a ray that is proven feasible",
                    state.provenIncumbent);
        }
        if (state.contradiction.isPresent()) {
            return ofContradiction(state.contradiction.get().proof(), state.convexity);
        }
        Optional<Evaluation> answer = state.answer().or(() -> state.trial);
        if (answer.isEmpty()) {
            return new Verdict(Status.UNPROVEN, "no feasible point was found, and no proof that there is none", answer);
        }
        if (state.ranAway) {
            String message =
                    "the objective still improves as far out as the solver goes, but no ray proves it unbounded; ";
            return new Verdict(Status.UNPROVEN, message + standing(answer.get()), answer);
        }
        List<String> missing = missingProofs(answer.get(), state);
        if (missing.isEmpty()) {
            String declared = state.convexity == Convexity.DECLARED ? ", given the declared convexity" : "";
            return new Verdict(
                    Status.OPTIMAL,
                    "proven feasible in every scenario, and within the gap of a proven bound" + declared
                            + leaning(state.bound.orElseThrow()),
                    answer);
        }
        if (state.goal == Goal.OWN_CANDIDATES
                && ending == Method.Ending.FINISHED
                && answer.get().isProvenFeasible()) {
            return new Verdict(
                    Status.LOCALLY_FEASIBLE,
                    "each agent's point is proven to meet its own constraints; nothing is claimed of the others', or of optimality",
                    answer);
        }
        return new Verdict(Status.UNPROVEN, String.join("; ", missing), answer);
    }

    private static Verdict ofContradiction(DualBound proof, Convexity convexity) {
        if (convexity == Convexity.UNKNOWN || !proof.rigorous()) {
            String lack =
                    convexity == Convexity.UNKNOWN ? "convexity is not proven" : "some function gives no enclosures";
            return new Verdict(
                    Status.UNPROVEN, "the constraints seem to contradict one another, but " + lack, Optional.empty());
        }
        String declared = convexity == Convexity.DECLARED ? ", given the declared convexity" : "";
        return new Verdict(
                Status.INFEASIBLE,
                "it is proven that no decision meets all constraints" + declared + leaning(proof),
                Optional.empty());
    }

    /** Lists what keeps an answer from being optimal. */
    private static List<String> missingProofs(Evaluation answer, ProofState state) {
        List<String> missing = new ArrayList<>();
        if (!answer.isProvenFeasible()) {
            missing.add(standing(answer));
        } else if (!Double.isFinite(answer.costCeiling())) {
            missing.add("the worst case of an uncertain cost is not proven");
        }
        if (!answer.isCommon()) {
            missing.add("the agents ended up to " + number(answer.spread()) + " apart");
        }
        if (state.bound.isEmpty()) {
            missing.add("there is no proven bound on the optimum");
            return missing;
        }
        if (!state.isWithinGap(answer)) {
            missing.add("the bound is " + number(Math.abs(answer.safeCost() - state.boundValue()))
                    + " from the objective, which is more than the gap allows");
        }
        if (state.convexity == Convexity.UNKNOWN) {
            missing.add(
                    "convexity is not proven, so the bound is no proof (declare the problem convex if you know it is)");
        } else if (!state.bound.get().rigorous()) {
            missing.add("some function gives no enclosures, so the bound is an estimate");
        }
        return missing;
    }

    private static String standing(Evaluation answer) {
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

    private static String leaning(DualBound proof) {
        long count = proof.workingBounds();
        return count == 0
                ? ""
                : "; by rounding alone, this leans on working bounds for " + count
                        + (count == 1 ? " variable" : " variables");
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
