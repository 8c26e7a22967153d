package org.cutsurf.orchestrator.proof;

import java.util.BitSet;
import java.util.Optional;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Session;

/** Looks after the working bounds: widens them when they are in the way, and tells when nothing lies beyond. */
final class Frontier {
    /** The accuracy of the solve that shows whether even a faint slope leads to a working bound. */
    private static final double PROBE_ACCURACY = 1e-6;

    /** A point that presses on a working bound for this many iterations will not be brought back by cuts. */
    private static final int MOST_PRESSING_ITERATIONS = 8;

    private final Session session;
    private final WorkingRestriction restriction;
    private final Evidence evidence;
    private Optional<double[]> firstPressing = Optional.empty();
    private int pressingIterations;
    private boolean probing;
    private boolean probed;

    Frontier(Session session, WorkingRestriction restriction, Evidence evidence) {
        this.session = session;
        this.restriction = restriction;
        this.evidence = evidence;
    }

    /** Takes a proof that the present box holds no feasible point. */
    Findings.Conclusion afterContradiction(DualBound proof) {
        DualBound widest = proof;
        Optional<WorkingBox> wider = proof.box().widened(proof.leaning());
        while (wider.isPresent() && proof.in(wider.get()).least() > 0) {
            widest = proof.in(wider.get());
            wider = wider.get().widened(proof.leaning());
        }
        evidence.contradiction = Optional.of(Contradiction.of(session, widest));
        return wider.filter(unused -> !proof.leansOnlyByRounding())
                .map(this::widenTo)
                .orElse(Findings.Conclusion.SETTLED);
    }

    /** Takes the points at which a solver without multipliers found its restriction infeasible. */
    Findings.Conclusion afterUnprovenClash(Tally points) {
        WorkingBox box = restriction.box();
        return box.widened(box.pressedBy(points.least(), points.greatest()))
                .map(this::widenTo)
                .orElse(Findings.Conclusion.OPEN);
    }

    Findings.Conclusion afterSolution(Tally trial) {
        boolean wasProbing = probing;
        probing = false;
        restriction.overrideAccuracy(0);
        BitSet pressed = restriction.box().pressedBy(trial.least(), trial.greatest());
        if (pressed.isEmpty()) {
            pressingIterations = 0;
            return probeIfDue();
        }
        // Until the point is feasible, new cuts may still bring it back.
        boolean closed = evidence.incumbent.filter(evidence::isWithinGap).isPresent();
        if (!trial.looksFeasible() && !wasProbing && !closed && ++pressingIterations < MOST_PRESSING_ITERATIONS) {
            return Findings.Conclusion.WIDENED;
        }
        if (findsRay(trial)) {
            return Findings.Conclusion.SETTLED;
        }
        Optional<WorkingBox> wider = restriction.box().widened(pressed);
        if (wider.isEmpty()) {
            evidence.exhausted = restriction.box().ranges(pressed);
        }
        return wider.map(this::widenTo).orElse(Findings.Conclusion.SETTLED);
    }

    /** Within the gap, a slope too faint to matter in this box could still lead far beyond it. */
    private Findings.Conclusion probeIfDue() {
        boolean due = !probed
                && evidence.goal == Goal.COMMON_OPTIMUM
                && evidence.incumbent.filter(evidence::isWithinGap).isPresent()
                && evidence.bound.filter(bound -> !bound.leaning().isEmpty()).isPresent();
        if (!due) {
            return Findings.Conclusion.OPEN;
        }
        probed = true;
        probing = true;
        restriction.overrideAccuracy(PROBE_ACCURACY);
        return Findings.Conclusion.WIDENED;
    }

    private boolean findsRay(Tally trial) {
        if (evidence.provenIncumbent.isEmpty() || !trial.isCommon()) {
            return false;
        }
        double[] origin = firstPressing.orElseGet(() -> new double[trial.mean().length]);
        firstPressing = firstPressing.or(() -> Optional.of(trial.mean()));
        evidence.ray = new RaySearch(session, evidence.provenIncumbent.get().mean()).along(origin, trial.mean());
        return evidence.ray.isPresent();
    }

    private Findings.Conclusion widenTo(WorkingBox box) {
        restriction.setBox(box);
        evidence.bound = evidence.bound.map(bound -> bound.in(box));
        pressingIterations = 0;
        probed = false;
        return Findings.Conclusion.WIDENED;
    }
}
