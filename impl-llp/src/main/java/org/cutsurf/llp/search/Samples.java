package org.cutsurf.llp.search;

import java.util.Arrays;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.llp.geometry.Layout;
import org.jspecify.annotations.Nullable;

/** Fixed values of the free coordinates, at which the heights are taken at each decision. */
final class Samples {
    /** For each coordinate of y, its value in each sample. */
    private final double[][] columns;

    private Profile.@Nullable Sampler sampler;

    Samples(double[][] columns) {
        this.columns = columns;
    }

    int count() {
        return columns[0].length;
    }

    double coordinate(int coordinate, int sample) {
        return columns[coordinate][sample];
    }

    /** Returns a sample, in a new array, with the other coordinates of a nominal scenario. */
    double[] scenario(Layout layout, double[] nominal, int sample) {
        double[] y = nominal.clone();
        for (int k : layout.freeCoordinates()) {
            y[k] = columns[k][sample];
        }
        return y;
    }

    double[] heights(Landscape landscape, double[] nominal) {
        double[] heights = new double[count()];
        if (landscape.isPlain() && landscape.layout().cases() == 1) {
            if (sampler == null) {
                sampler = landscape.profile().sampler(columns);
            }
            sampler.sample(landscape.profile(), heights);
            for (int sample = 0; sample < heights.length; sample++) {
                heights[sample] = Landscape.heightOf(heights[sample]);
            }
        } else {
            for (int sample = 0; sample < heights.length; sample++) {
                heights[sample] = landscape.height(scenario(landscape.layout(), nominal, sample));
            }
        }
        return heights;
    }

    /** Returns columns that repeat the nominal scenario. */
    static double[][] nominalColumns(Layout layout, int count) {
        double[] nominal = layout.nominal(0);
        double[][] columns = new double[nominal.length][count];
        for (int k = 0; k < nominal.length; k++) {
            Arrays.fill(columns[k], nominal[k]);
        }
        return columns;
    }

    /** Returns the point a share of the way through a coordinate's range, with both ends exact. */
    static double between(Layout layout, int coordinate, double share) {
        double lower = layout.lower()[coordinate];
        double upper = layout.upper()[coordinate];
        return share == 1 ? upper : Math.min(upper, lower + share * (upper - lower));
    }
}
