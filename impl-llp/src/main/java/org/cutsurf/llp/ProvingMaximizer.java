package org.cutsurf.llp;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.llp.geometry.Layout;
import org.cutsurf.llp.proof.NestedProof;
import org.cutsurf.llp.proof.Proof;
import org.cutsurf.llp.search.Landscape;
import org.cutsurf.llp.search.Search;
import org.jspecify.annotations.Nullable;

/** Searches by sampling and climbing, and proves by closed forms, tangents, and branch and bound. */
final class ProvingMaximizer implements LowerLevelSolver.Maximizer {
    /** A box takes a few microseconds, so a proof that cannot succeed gives up within seconds. */
    static final Setting BOXES =
            new Setting("proof-boxes", "500000", "boxes that one proof of a worst case may examine before it gives up");

    /** In fewer free coordinates, sampling and a Taylor model cost no more than asking for concavity. */
    private static final int CONCAVITY_PAYS = 3;

    private final RobustFunction function;
    private final Approach approach;
    private final long boxes;

    /** Made at the first decision, since only a profile can tell its structure. */
    private @Nullable Search search;

    ProvingMaximizer(RobustFunction function, Approach approach, Settings settings) {
        this.function = function;
        this.approach = approach;
        boxes = BOXES.count(settings);
    }

    @Override
    public WorstCases search(double[] x) {
        Profile profile = function.function().atDecision(x);
        Search searching = searchFor(profile);
        Landscape landscape = new Landscape(profile, searching.layout());
        return new WorstCases(searching.peaks(landscape, isConcave(landscape)), Double.POSITIVE_INFINITY);
    }

    @Override
    public WorstCases prove(double[] x, WorstCases found, double threshold, BooleanSupplier stop) {
        if (!(found.worst().value() <= threshold) || found.worst().value() == Double.POSITIVE_INFINITY) {
            return found;
        }
        Profile profile = function.function().atDecision(x);
        double[] worst = found.worst().scenario();
        if (!profile.hasDerivatives() && profile.enclose(worst, worst).equals(Interval.ALL)) {
            return found;
        }
        Search searching = searchFor(profile);
        Landscape landscape = new Landscape(profile, searching.layout());
        if (approach == Approach.STRUCTURED && NestedProof.mayPay(searching.layout())) {
            Optional<WorstCases> decided = profile.nesting()
                    .map(nesting -> new NestedProof(landscape, nesting, function.uncertainty(), boxes))
                    .flatMap(proof -> proof.decide(found, threshold, stop));
            if (decided.isPresent()) {
                return decided.get();
            }
        }
        return new Proof(landscape, searching, isConcave(landscape), boxes).decide(found, threshold, stop);
    }

    private Search searchFor(Profile profile) {
        if (search == null) {
            boolean structured = approach != Approach.BLIND && profile.hasDerivatives();
            search = new Search(new Layout(function.uncertainty(), structured ? profile::isAffineIn : all -> false));
        }
        return search;
    }

    /** Tells whether to treat the function as one concave hill. */
    private boolean isConcave(Landscape landscape) {
        Layout layout = landscape.layout();
        int free = layout.freeCoordinates().length;
        if (free == 0 || approach == Approach.BLIND || (approach == Approach.STRUCTURED && free < CONCAVITY_PAYS)) {
            return false;
        }
        boolean concave = landscape.isConcave();
        if (!concave && approach == Approach.CONCAVE_ONLY) {
            throw new BadInputException("llp=convex needs functions that are concave in their uncertain names, and '"
                    + function.text() + "' is not proven to be; use llp=auto");
        }
        // Along one coordinate a bracket finds the top of a kink, where a gradient method stalls.
        return concave && free > 1;
    }
}
