package org.cutsurf.llp.search;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;

/** Puts peaks in order. */
public final class Peaks {
    /** Two climbs that end within this share of each coordinate's range have found the same peak. */
    private static final double SAME_PLACE = 1e-7;

    private Peaks() {}

    /** Returns up to a limit of the highest peaks, highest first, with each place only once. */
    public static List<Peak> ranked(List<Peak> peaks, Layout layout, int limit) {
        if (peaks.size() == 1) {
            return peaks;
        }
        List<Peak> sorted = new ArrayList<>(peaks);
        sorted.sort(Peaks::highestFirst);
        List<Peak> kept = new ArrayList<>();
        for (int k = 0; k < sorted.size() && kept.size() < limit; k++) {
            if (!isAmong(sorted.get(k), kept, layout)) {
                kept.add(sorted.get(k));
            }
        }
        return kept;
    }

    /** Orders two peaks. */
    public static int highestFirst(Peak first, Peak second) {
        return Double.compare(second.value(), first.value());
    }

    private static boolean isAmong(Peak peak, List<Peak> others, Layout layout) {
        double[] y = peak.scenario();
        for (Peak other : others) {
            int k = 0;
            while (k < y.length
                    && Math.abs(y[k] - other.scenario()[k]) <= SAME_PLACE * (layout.upper()[k] - layout.lower()[k])) {
                k++;
            }
            if (k == y.length) {
                return true;
            }
        }
        return false;
    }
}
