package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.enclosure.Profiles;
import org.cutsurf.modeling.graph.Graph;

/** A graph with {@link LogSumExps} at one decision, which is evaluated in each scenario on a copy that suits it. */
final class ShiftedProfile implements Profile {
    private final LogSumExps logSums;
    private final double[] x;
    private final Profile asWritten;

    /** Whether the graph as written serves in all scenarios, as it mostly does. */
    private final boolean moderate;

    private Graph copy;
    private Profile folded;

    ShiftedProfile(LogSumExps logSums, Region region, double[] x) {
        this.logSums = logSums;
        this.copy = logSums.graph();
        this.asWritten = Profiles.of(copy).at(x);
        this.folded = asWritten;
        Interval[] box = region.hull(copy);
        for (int k = 0; k < copy.support().length; k++) {
            box[k] = Interval.of(x[copy.support()[k]]);
        }
        this.moderate = logSums.areModerateOn(box);
        this.x = moderate ? x : x.clone();
    }

    private Profile near(double[] y) {
        Graph suited = moderate ? copy : logSums.shiftedFor(x, y);
        if (!suited.equals(copy)) {
            copy = suited;
            folded = Profiles.of(suited).at(x);
        }
        return folded;
    }

    private Profile near(double[] lower, double[] upper) {
        double[] middle = new double[lower.length];
        Arrays.setAll(middle, k -> lower[k] / 2 + upper[k] / 2);
        return near(middle);
    }

    @Override
    public double value(double[] y) {
        return near(y).value(y);
    }

    @Override
    public Interval enclose(double[] lower, double[] upper) {
        return near(lower, upper).enclose(lower, upper);
    }

    @Override
    public boolean hasDerivatives() {
        return true;
    }

    @Override
    public double gradient(double[] y, double[] gradient) {
        return near(y).gradient(y, gradient);
    }

    @Override
    public double derivatives(double[] y, int coordinate, double[] derivatives) {
        return near(y).derivatives(y, coordinate, derivatives);
    }

    @Override
    public Sampler sampler(double[][] columns) {
        Sampler byColumns = asWritten.sampler(columns);
        Sampler byPoints = Profile.super.sampler(columns);
        return (profile, values) -> {
            if (profile instanceof ShiftedProfile shifted && shifted.moderate) {
                byColumns.sample(shifted.asWritten, values);
            } else {
                byPoints.sample(profile, values);
            }
        };
    }

    @Override
    public Interval[] encloseGradient(double[] lower, double[] upper) {
        return near(lower, upper).encloseGradient(lower, upper);
    }

    @Override
    public Interval encloseCurvature(double[] lower, double[] upper, int coordinate) {
        return near(lower, upper).encloseCurvature(lower, upper, coordinate);
    }

    @Override
    public boolean isAffineIn(int[] coordinates) {
        return asWritten.isAffineIn(coordinates);
    }

    @Override
    public boolean isConcaveIn(int[] coordinates, double[] lower, double[] upper) {
        return near(lower, upper).isConcaveIn(coordinates, lower, upper);
    }

    @Override
    public boolean isConvexIn(int[] coordinates, double[] lower, double[] upper) {
        return near(lower, upper).isConvexIn(coordinates, lower, upper);
    }

    @Override
    public Optional<Expansion> expand(double[] lower, double[] upper) {
        return near(lower, upper).expand(lower, upper);
    }

    @Override
    public Optional<Nesting> nesting() {
        return moderate ? asWritten.nesting() : Optional.empty();
    }
}
