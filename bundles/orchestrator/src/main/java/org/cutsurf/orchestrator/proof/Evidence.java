package org.cutsurf.orchestrator.proof;

import java.util.Map;
import java.util.Optional;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;

/** All that a solve has established so far. The result is derived from this, and from nothing that a strategy says. */
public final class Evidence {
    final Goal goal;
    final Settings settings;

    /** The least that is known of any function in the network. */
    Convexity convexity;

    /** The points of the last solution, feasible or not. */
    Optional<Tally> trial = Optional.empty();

    /** Each agent's latest point that it could not fault. */
    Optional<Tally> candidates = Optional.empty();

    /** The cheapest common point that no agent could fault, and the cheapest that is proven feasible. */
    Optional<Tally> incumbent = Optional.empty();

    Optional<Tally> provenIncumbent = Optional.empty();

    /** The best bound that holds in the present box. */
    Optional<DualBound> bound = Optional.empty();

    Optional<Contradiction> contradiction = Optional.empty();

    /** A direction in which the proven incumbent improves for ever. */
    Optional<double[]> ray = Optional.empty();

    /** The working bounds that still hold the answer back, and can go no further. */
    Map<String, Interval> exhausted = Map.of();

    Evidence(Goal goal, Settings settings, Convexity convexity) {
        this.goal = goal;
        this.settings = settings;
        this.convexity = convexity;
    }

    double boundValue() {
        return bound.map(DualBound::least).orElse(Double.NEGATIVE_INFINITY);
    }

    double incumbentCost() {
        return incumbent.map(Tally::safeCost).orElse(Double.POSITIVE_INFINITY);
    }

    boolean isWithinGap(Tally tally) {
        return tally.safeCost() - boundValue() <= settings.allowedGap(tally.safeCost())
                && Math.abs(tally.cost() - boundValue()) <= settings.allowedGap(tally.cost());
    }

    /** Keeps a common point that no agent could fault, if it is the best so far. */
    void offer(Tally tally) {
        if (tally.safeCost() < incumbentCost()) {
            incumbent = Optional.of(tally);
        }
        if (tally.isProvenFeasible()
                && provenIncumbent
                        .filter(known -> known.safeCost() <= tally.safeCost())
                        .isEmpty()) {
            provenIncumbent = Optional.of(tally);
        }
        contradiction = Optional.empty();
    }

    void offer(DualBound candidate) {
        if (candidate.least() > boundValue()) {
            bound = Optional.of(candidate);
        }
    }

    /** Returns the points that the method is after, if every agent has one yet. */
    Optional<Tally> answer() {
        return switch (goal) {
            case COMMON_OPTIMUM -> provenIncumbent.filter(this::isWithinGap).or(() -> incumbent);
            case OWN_CANDIDATES -> candidates.filter(Tally::isComplete);
            case LAST_POINTS -> trial;
        };
    }
}
