package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Session;

/**
 * Deals with iterates that run away: it looks for a ray, and tells when there is no point in going further.
 *
 * <p>A solver without a box says so itself, by offering rays. One that keeps to the restriction's box presses on a
 * working bound, which is then widened.
 */
final class Divergence {
    /** How many feasible points may run away without showing a ray. A solver goes further out for each. */
    private static final int MOST_FEASIBLE_RUNAWAYS = 4;

    /** How many points may run away before cuts make one of them feasible. */
    private static final int MOST_RUNAWAYS = 60;

    /** A point that presses on a working bound for this many iterations will not be brought back by cuts. */
    private static final int MOST_PRESSING_ITERATIONS = 8;

    private final Session session;
    private final WorkingRestriction restriction;
    private final ProofState state;
    private final boolean isBoxed;
    private Optional<List<double[]>> firstRunaway = Optional.empty();
    private int runaways;
    private int feasibleRunaways;

    Divergence(Session session, WorkingRestriction restriction, ProofState state, boolean isBoxed) {
        this.session = session;
        this.restriction = restriction;
        this.state = state;
        this.isBoxed = isBoxed;
    }

    /** Takes a restriction that seems infeasible, but may be so only in its box. Nothing is kept of it. */
    Findings.Conclusion afterUnprovenClash(Evaluation points, Optional<DualBound> attempt) {
        if (!isBoxed) {
            return Findings.Conclusion.OPEN;
        }
        BitSet inTheWay = attempt.map(proof -> proof.shared().unheld()).orElseGet(() -> pressedBy(points));
        return widen(inTheWay) ? Findings.Conclusion.WIDENED : Findings.Conclusion.OPEN;
    }

    Findings.Conclusion afterSolution(Iterate iterate, Evaluation trial) {
        BitSet pressed = isBoxed ? pressedBy(trial) : new BitSet();
        boolean isClosed = state.incumbent.filter(state::isWithinGap).isPresent();
        if (isClosed || (pressed.isEmpty() && iterate.rays().isEmpty())) {
            runaways = 0;
            return Findings.Conclusion.OPEN;
        }
        if (findsRay(iterate, trial)) {
            return Findings.Conclusion.SETTLED;
        }
        // Until the point is feasible, new cuts may still bring it back.
        if (!trial.looksFeasible() && ++runaways < (isBoxed ? MOST_PRESSING_ITERATIONS : MOST_RUNAWAYS)) {
            return Findings.Conclusion.WIDENED;
        }
        if (isBoxed ? widen(pressed) : ++feasibleRunaways < MOST_FEASIBLE_RUNAWAYS) {
            return Findings.Conclusion.WIDENED;
        }
        state.ranAway = true;
        return Findings.Conclusion.SETTLED;
    }

    private BitSet pressedBy(Evaluation points) {
        return restriction.box().pressedBy(points.least(), points.greatest());
    }

    private boolean widen(BitSet variables) {
        Optional<WorkingBox> wider = restriction.box().widened(variables);
        wider.ifPresent(restriction::setBox);
        runaways = 0;
        return wider.isPresent();
    }

    private boolean findsRay(Iterate iterate, Evaluation trial) {
        if (state.provenIncumbent.isEmpty() || !trial.isCommon()) {
            return false;
        }
        List<List<double[]>> drifts = new ArrayList<>(iterate.rays());
        drifts.add(firstRunaway.map(first -> difference(trial.points(), first)).orElseGet(trial::points));
        firstRunaway = firstRunaway.or(() -> Optional.of(trial.points()));
        RaySearch search = new RaySearch(session, state.provenIncumbent.get().points());
        for (int k = 0; k < drifts.size() && state.ray.isEmpty(); k++) {
            state.ray = search.near(drifts.get(k));
        }
        return state.ray.isPresent();
    }

    private static List<double[]> difference(List<double[]> to, List<double[]> from) {
        return IntStream.range(0, to.size())
                .mapToObj(agent -> IntStream.range(0, to.get(agent).length)
                        .mapToDouble(j -> to.get(agent)[j] - from.get(agent)[j])
                        .toArray())
                .toList();
    }
}
