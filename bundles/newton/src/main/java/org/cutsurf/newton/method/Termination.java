package org.cutsurf.newton.method;

import java.util.Optional;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.newton.method.Answer.Standing;

/** Looks for an answer near an iterate, by sweeping away more and more of its dust. Every method is collective. */
final class Termination {
    /** The sizes up to which to sweep blindly, as shares of the greatest variable or multiplier. */
    private static final double[] DUST = {0, 1e-13, 1e-10, 1e-7, 1e-4};

    /** A row or a slope whose terms are more than this share of the iterate is not made of dust. */
    private static final double COARSEST = 1e-4;

    /** How far to sweep, as a multiple of the terms of what failed. Its coefficients are about 1. */
    private static final double REACH = 4;

    /** How far to sweep at first if it is not known what failed. */
    private static final double FINEST = 1e-14;

    /** How much further to sweep if that was not enough. */
    private static final double GROWTH = 100;

    private static final int MOST_SWEEPS = 5;

    private final Workspace workspace;
    private final Candidate candidate;

    Termination(Workspace workspace) {
        this.workspace = workspace;
        candidate = new Candidate(workspace);
    }

    /**
     * Returns the best answer that sweeping gives.
     *
     * @param accuracy the gap that is small enough, in the solver's units
     */
    Answer optimum(Residuals at, double accuracy) {
        double coarsestVariable = COARSEST * at.primalScale();
        double coarsestMultiplier = COARSEST * at.dualScale();
        double variableDust = 0;
        double multiplierDust = 0;
        Optional<Answer> best = Optional.empty();
        for (int sweeps = 0;
                sweeps <= MOST_SWEEPS && variableDust <= coarsestVariable && multiplierDust <= coarsestMultiplier;
                sweeps++) {
            candidate.sweepVariables(variableDust);
            candidate.sweepMultipliers(multiplierDust);
            double cost = candidate.feasibleCost();
            Candidate.Bound bound = candidate.bound(1);
            double gap = Double.isNaN(cost - bound.bound()) ? Double.POSITIVE_INFINITY : Math.abs(cost - bound.bound());
            Standing standing = Double.isNaN(cost)
                    ? Standing.NEAR
                    : !bound.isValid() ? Standing.FEASIBLE : gap <= accuracy ? Standing.OPTIMAL : Standing.BOUNDED;
            if (best.filter(known -> known.standing().isAtLeast(standing)).isEmpty()) {
                best = Optional.of(answer(standing, gap));
            }
            if (standing.isAtLeast(Standing.BOUNDED)) {
                break;
            }
            double slope = bound.isValid() ? 0 : bound.unheldSlope();
            // In a curved problem the variables are terms of the slopes too.
            if (standing == Standing.NEAR || !at.isLinear()) {
                variableDust = further(
                        variableDust,
                        Math.max(standing == Standing.NEAR ? bound.missedRow() : 0, at.isLinear() ? 0 : slope));
            }
            multiplierDust = bound.isValid() ? multiplierDust : further(multiplierDust, slope);
        }
        return best.orElseThrow();
    }

    private static double further(double dust, double failedTerms) {
        return Math.max(failedTerms > 0 ? REACH * failedTerms : FINEST, GROWTH * dust);
    }

    /** Returns a point that meets every row, if sweeping gives one. */
    Optional<Answer> feasiblePoint(Residuals at) {
        for (double dust : DUST) {
            candidate.sweepVariables(dust * at.primalScale());
            if (!Double.isNaN(candidate.feasibleCost())) {
                candidate.sweepMultipliers(0);
                return Optional.of(answer(Standing.FEASIBLE, Double.POSITIVE_INFINITY));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns multipliers that contradict the rows by more than their tolerance, if sweeping gives any. It sweeps the
     * most first, which leaves the fewest rows in the conflict.
     */
    Optional<Answer> contradiction(Residuals at) {
        candidate.sweepVariables(0);
        for (int k = DUST.length - 1; k >= 0; k--) {
            candidate.sweepMultipliers(DUST[k] * at.dualSize());
            Candidate.Bound bound = candidate.bound(0);
            if (bound.isValid() && bound.bound() > Problem.TOLERANCE * bound.size()) {
                return Optional.of(answer(Standing.INFEASIBLE, Double.POSITIVE_INFINITY));
            }
        }
        return Optional.empty();
    }

    /** Returns the iterate as it is, within its bounds. */
    Answer unswept(Standing standing) {
        candidate.sweepVariables(0);
        candidate.sweepMultipliers(0);
        return answer(standing, Double.POSITIVE_INFINITY);
    }

    /** Returns the iterate's variables as a direction, with those up to a size set to zero. */
    Answer direction(double dust) {
        candidate.takeDirection(dust);
        return answer(Standing.DIVERGED, Double.POSITIVE_INFINITY);
    }

    private Answer answer(Standing standing, double gap) {
        double[][] values = new double[workspace.blocks.count()][];
        workspace.blocks.forEach(index -> values[index] = candidate.values(index));
        return new Answer(standing, values, gap * workspace.costUnit(), workspace.costUnit());
    }
}
