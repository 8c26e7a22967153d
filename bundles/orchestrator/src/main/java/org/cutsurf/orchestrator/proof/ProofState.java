package org.cutsurf.orchestrator.proof;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Convexity;

/** All that a solve has established so far. The result is derived from this, and from nothing that a strategy says. */
public final class ProofState {
    final Goal goal;
    final Settings settings;

    /** The least that is known of any function in the network. */
    Convexity convexity;

    /** The points of the last solution, feasible or not. */
    Optional<Evaluation> trial = Optional.empty();

    /** Each agent's latest point that it could not fault. */
    Optional<Evaluation> candidates = Optional.empty();

    /** The cheapest common point that no agent could fault, and the cheapest that is proven feasible. */
    Optional<Evaluation> incumbent = Optional.empty();

    Optional<Evaluation> provenIncumbent = Optional.empty();

    /** The best bound so far. */
    Optional<DualBound> bound = Optional.empty();

    Optional<Contradiction> contradiction = Optional.empty();

    /** A direction in which the proven incumbent improves for ever. */
    Optional<List<double[]>> ray = Optional.empty();

    /** Whether the objective still improved as far out as the solver would go. */
    boolean ranAway;

    /** The size of a typical term of the cost, as far as an inner solver has told. */
    double costUnit = Double.POSITIVE_INFINITY;

    ProofState(Goal goal, Settings settings, Convexity convexity) {
        this.goal = goal;
        this.settings = settings;
        this.convexity = convexity;
    }

    double boundValue() {
        return bound.map(DualBound::least).orElse(Double.NEGATIVE_INFINITY);
    }

    double incumbentCost() {
        return incumbent.map(Evaluation::safeCost).orElse(Double.POSITIVE_INFINITY);
    }

    boolean isWithinGap(Evaluation evaluation) {
        return evaluation.safeCost() - boundValue() <= allowedGap(evaluation.safeCost())
                && Math.abs(evaluation.cost() - boundValue()) <= allowedGap(evaluation.cost());
    }

    double allowedGap(double cost) {
        return settings.allowedGap(cost, costUnit);
    }

    /** Keeps a common point that no agent could fault, if it is the best so far. */
    void offer(Evaluation evaluation) {
        if (evaluation.safeCost() < incumbentCost()) {
            incumbent = Optional.of(evaluation);
        }
        if (evaluation.isProvenFeasible()
                && provenIncumbent
                        .filter(known -> known.safeCost() <= evaluation.safeCost())
                        .isEmpty()) {
            provenIncumbent = Optional.of(evaluation);
        }
    }

    void offer(DualBound candidate) {
        if (candidate.least() > boundValue()) {
            bound = Optional.of(candidate);
        }
    }

    /** Returns the points that the method is after, if every agent has one yet. */
    Optional<Evaluation> answer() {
        return switch (goal) {
            case COMMON_OPTIMUM -> provenIncumbent.filter(this::isWithinGap).or(() -> incumbent);
            case OWN_CANDIDATES -> candidates.filter(Evaluation::isComplete);
            case LAST_POINTS -> trial;
        };
    }
}
