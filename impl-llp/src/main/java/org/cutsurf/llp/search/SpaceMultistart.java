package org.cutsurf.llp.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Layout;

/** Samples several coordinates, on a grid if they are few and at seeded random otherwise, and climbs from the best. */
final class SpaceMultistart implements Multistart {
    /** The points along each side of the grid, by dimension; odd, so that the centre is one. */
    private static final int[] SIDES = {0, 0, 13, 7, 5};

    /** The same for a function that offers only values, and so has no proof to follow. */
    private static final int[] SIDES_WITHOUT_PROOF = {0, 0, 65, 17, 9};

    private static final int SCATTERED = 256;
    private static final int MOST_CLIMBS = 16;

    /** More crests than this raise the suspicion that they are noise on a plateau. */
    private static final int FEW_CLIMBS = 4;

    /** The first step of a climb from a scattered sample, as a share of the set's width. */
    private static final double SCATTERED_STRIDE = 0.25;

    private final Samples samples;

    /** Zero if the samples are scattered. */
    private final int side;

    SpaceMultistart(Landscape landscape) {
        Layout layout = landscape.layout();
        int[] free = layout.freeCoordinates();
        int[] sides = landscape.profile().hasDerivatives() ? SIDES : SIDES_WITHOUT_PROOF;
        side = free.length < sides.length ? sides[free.length] : 0;
        int count = side == 0 ? SCATTERED : (int) Math.pow(side, free.length);
        double[][] columns = Samples.nominalColumns(layout, count);
        SplittableRandom random = new SplittableRandom(free.length);
        double[] y = layout.nominal(0);
        for (int sample = 0; sample < count; sample++) {
            int rest = sample;
            for (int k : free) {
                if (side > 0) {
                    y[k] = Samples.between(layout, k, rest % side / (side - 1.0));
                    rest /= side;
                } else {
                    // Maxima favour corners, which uniform samples never come near in many dimensions.
                    y[k] = Samples.between(layout, k, sample % 2 == 0 ? random.nextInt(2) : random.nextDouble());
                }
            }
            layout.project(y);
            for (int k : free) {
                columns[k][sample] = y[k];
            }
        }
        samples = new Samples(columns);
    }

    @Override
    public void explore(Landscape landscape, double[] nominal, List<Peak> peaks) {
        double[] heights = samples.heights(landscape, nominal);
        List<Peak> starts = new ArrayList<>();
        for (int sample = 0; sample < heights.length; sample++) {
            if (side == 0 || !isOvertopped(heights, sample, sample, heights.length / side)) {
                starts.add(new Peak(samples.scenario(landscape.layout(), nominal, sample), heights[sample]));
            }
        }
        ProjectedAscent ascent = new ProjectedAscent(landscape);
        double stride = side == 0 ? SCATTERED_STRIDE : 0.5 / side;
        starts = Peaks.ranked(starts, landscape.layout(), MOST_CLIMBS);
        if (starts.size() > FEW_CLIMBS && isLevel(landscape, heights, starts.get(0))) {
            starts = starts.subList(0, 1);
        }
        for (Peak start : starts) {
            peaks.add(ascent.climb(start.scenario(), stride, ProjectedAscent.BRIEF));
        }
    }

    @Override
    public Peak climb(Landscape landscape, double[] start, double reach) {
        return new ProjectedAscent(landscape).climb(start, reach, ProjectedAscent.BRIEF);
    }

    private static boolean isLevel(Landscape landscape, double[] heights, Peak highest) {
        double floor = highest.value() - landscape.leastRelief(highest.scenario());
        return Arrays.stream(heights).allMatch(height -> height >= floor);
    }

    /** Tells whether a neighbour, sought along the axes from one stride down, is higher, or as high and earlier. */
    private boolean isOvertopped(double[] heights, int sample, int neighbour, int stride) {
        if (stride == 0) {
            return heights[neighbour] > heights[sample]
                    || (heights[neighbour] == heights[sample] && neighbour < sample);
        }
        int position = sample / stride % side;
        int next = stride / side;
        return isOvertopped(heights, sample, neighbour, next)
                || (position > 0 && isOvertopped(heights, sample, neighbour - stride, next))
                || (position < side - 1 && isOvertopped(heights, sample, neighbour + stride, next));
    }
}
