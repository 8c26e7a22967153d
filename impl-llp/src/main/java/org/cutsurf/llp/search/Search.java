package org.cutsurf.llp.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;
import org.jspecify.annotations.Nullable;

/** Finds one function's local maxima at one decision after another, and remembers where it once missed one. */
public final class Search {
    /** More peaks than this would swell the restricted problem without moving its answer. */
    private static final int MOST_PEAKS = 256;

    /** Every point of a list is a local maximum, so only the highest are of interest. */
    private static final int MOST_LISTED_PEAKS = 32;

    /** Beyond this many cases, a search looks at a seeded sample of them and leaves the rest to the proof. */
    private static final int MOST_CASES = 1 << 17;

    private static final int MOST_LEADS = 32;

    private final Layout layout;
    private final List<Lead> leads = new ArrayList<>();
    private @Nullable Multistart multistart;

    /** Prepares to search a set. */
    public Search(Layout layout) {
        this.layout = layout;
    }

    /** Returns the set that is searched. */
    public Layout layout() {
        return layout;
    }

    /**
     * Returns the peaks, highest first.
     *
     * @param concave whether each case is known to have only one
     */
    public List<Peak> peaks(Landscape landscape, boolean concave) {
        List<Peak> peaks = new ArrayList<>();
        long cases = layout.cases();
        SplittableRandom random = cases > MOST_CASES ? new SplittableRandom(cases) : null;
        int limit = layout.free().isEmpty() ? MOST_LISTED_PEAKS : MOST_PEAKS;
        for (int index = 0; index < Math.min(cases, MOST_CASES); index++) {
            double[] nominal = layout.nominal(random == null ? index : random.nextLong(cases));
            if (layout.free().isEmpty()) {
                peaks.add(new Peak(nominal, landscape.height(nominal)));
            } else if (concave) {
                peaks.add(new ProjectedAscent(landscape).climb(nominal, 1, ProjectedAscent.THOROUGH));
            } else {
                multistart(landscape).explore(landscape, nominal, peaks);
            }
        }
        for (int k = 0; k < leads.size(); k++) {
            Peak peak = climb(landscape, leads.get(k));
            leads.set(k, new Lead(peak.scenario(), leads.get(k).reach()));
            peaks.add(peak);
        }
        return Peaks.ranked(peaks, layout, limit);
    }

    /**
     * Returns the peak above a member that the samples missed, and looks there again at later decisions.
     *
     * @param reach the share of the set's width within which to look
     */
    public Peak follow(Landscape landscape, double[] start, double reach) {
        Peak peak = climb(landscape, new Lead(start, reach));
        if (multistart != null) {
            multistart.noteMiss();
        }
        if (leads.size() == MOST_LEADS) {
            leads.remove(0);
        }
        leads.add(new Lead(peak.scenario(), reach));
        return peak;
    }

    private Peak climb(Landscape landscape, Lead lead) {
        return layout.free().isEmpty()
                ? landscape.visit(lead.scenario())
                : multistart(landscape).climb(landscape, lead.scenario(), lead.reach());
    }

    private Multistart multistart(Landscape landscape) {
        if (multistart == null) {
            multistart = layout.freeCoordinates().length == 1
                    ? new LineMultistart(landscape)
                    : new SpaceMultistart(landscape);
        }
        return multistart;
    }

    private record Lead(double[] scenario, double reach) {}
}
