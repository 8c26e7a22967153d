package org.cutsurf.llp.search;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;

/** Samples one coordinate, more finely if the function proves to wiggle, and climbs from each crest. */
final class LineMultistart implements Multistart {
    /** Few suffice where a proof follows, since that finds what they miss. */
    private static final int FIRST_CELLS = 32;

    /** A function that offers only values has no proof to follow. */
    private static final int CELLS_WITHOUT_PROOF = 1024;

    private static final int MOST_CELLS = 8192;

    /** What still slips through this many cells is a spike, which more of them would not catch. */
    private static final int MOST_CELLS_AFTER_A_MISS = 512;

    /** With fewer cells than this for each crest, others are likely to lie between the samples. */
    private static final int CELLS_PER_CREST = 5;

    private final int coordinate;
    private final double lower;
    private final double upper;
    private Samples samples;
    private boolean missed;

    LineMultistart(Landscape landscape) {
        Layout layout = landscape.layout();
        coordinate = layout.freeCoordinates()[0];
        // A ball or a polytope in one coordinate is a range, but its hull may exceed it by rounding.
        double[] end = layout.lower().clone();
        layout.project(end);
        lower = end[coordinate];
        end[coordinate] = layout.upper()[coordinate];
        layout.project(end);
        upper = end[coordinate];
        samples = grid(layout, landscape.profile().hasDerivatives() ? FIRST_CELLS : CELLS_WITHOUT_PROOF);
    }

    @Override
    public void explore(Landscape landscape, double[] nominal, List<Peak> peaks) {
        if (missed && samples.count() <= MOST_CELLS_AFTER_A_MISS) {
            samples = grid(landscape.layout(), 2 * (samples.count() - 1));
        }
        missed = false;
        double[] heights = samples.heights(landscape, nominal);
        int cells = heights.length - 1;
        int[] crests = crests(heights, 0);
        if (crests.length * CELLS_PER_CREST > cells || hasTie(heights, crests)) {
            crests = crests(heights, landscape.leastRelief(samples.scenario(landscape.layout(), nominal, crests[1])));
        }
        if (crests.length * CELLS_PER_CREST > cells && cells < MOST_CELLS) {
            samples = grid(landscape.layout(), 2 * cells);
            explore(landscape, nominal, peaks);
            return;
        }
        double least = heights[0];
        for (double height : heights) {
            least = height < least ? height : least;
        }
        for (int crest : crests) {
            double left = samples.coordinate(coordinate, Math.max(0, crest - 1));
            double right = samples.coordinate(coordinate, Math.min(cells, crest + 1));
            double[] start = nominal.clone();
            start[coordinate] = samples.coordinate(coordinate, crest);
            peaks.add(new LineAscent(landscape, start, left, right).climb(heights[crest] - least));
        }
    }

    @Override
    public Peak climb(Landscape landscape, double[] start, double reach) {
        double left = Math.max(lower, start[coordinate] - reach * (upper - lower));
        double right = Math.min(upper, start[coordinate] + reach * (upper - lower));
        return new LineAscent(landscape, start.clone(), left, right).climb(Double.MIN_NORMAL);
    }

    @Override
    public void noteMiss() {
        missed = true;
    }

    private Samples grid(Layout layout, int cells) {
        double[][] columns = Samples.nominalColumns(layout, cells + 1);
        for (int sample = 0; sample <= cells; sample++) {
            // Even cells can fall in step with a ripple and miss all of it. These are half as wide at the ends.
            double even = (double) sample / cells;
            double point = Samples.between(layout, coordinate, even * (1 + even * (3 - 2 * even)) / 2);
            columns[coordinate][sample] = point < lower ? lower : point > upper ? upper : point;
        }
        return new Samples(columns);
    }

    /** Rounding noise takes few values, so crests of equal height may well be nothing else. */
    private static boolean hasTie(double[] heights, int[] crests) {
        for (int k = 1; k < crests.length; k++) {
            if (heights[crests[k]] == heights[crests[k - 1]]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the highest sample of each hill that stands out by more than the noise; a plateau is one hill. */
    private static int[] crests(double[] heights, double noise) {
        int[] crests = new int[heights.length / 2 + 1];
        int count = 0;
        int extreme = 0;
        boolean rising = true;
        for (int sample = 1; sample < heights.length; sample++) {
            double gain = rising ? heights[sample] - heights[extreme] : heights[extreme] - heights[sample];
            if (gain < -noise) {
                if (rising) {
                    crests[count++] = extreme;
                }
                rising = !rising;
                extreme = sample;
            } else if (gain > 0) {
                extreme = sample;
            }
        }
        if (rising) {
            crests[count++] = extreme;
        }
        return Arrays.copyOf(crests, count);
    }
}
