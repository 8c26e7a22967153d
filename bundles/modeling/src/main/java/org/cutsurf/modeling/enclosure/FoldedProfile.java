package org.cutsurf.modeling.enclosure;

import java.util.Arrays;
import java.util.Optional;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Profile;
import org.jspecify.annotations.Nullable;

/** A graph at one decision, which has been folded into the coefficients of its tape. */
final class FoldedProfile implements Profile {
    /** A sampler holds a column for each step at once; beyond this many numbers it goes point by point. */
    private static final long MOST_SAMPLED_NUMBERS = 1 << 21;

    private final Coefficients coefficients;
    private final Profiles source;
    private final ScenarioTape tape;
    private final PointEvaluation points;
    private @Nullable TaylorEvaluation models;

    /** The last box, since a proof asks several things of each. */
    private @Nullable Box last;

    private record Box(double[] lower, double[] upper, BoxEvaluation evaluation) {}

    FoldedProfile(Coefficients coefficients, Profiles source) {
        this.source = source;
        this.coefficients = coefficients;
        tape = coefficients.tape;
        points = new PointEvaluation(coefficients);
    }

    Coefficients coefficients() {
        return coefficients;
    }

    PointEvaluation points() {
        return points;
    }

    @Override
    public double value(double[] y) {
        double value = points.value(y);
        return Double.isNaN(value) ? coefficients.unfoldedValue(y) : value;
    }

    @Override
    public boolean hasDerivatives() {
        return true;
    }

    @Override
    public double gradient(double[] y, double[] gradient) {
        double value = value(y);
        points.gradient(gradient);
        return value;
    }

    @Override
    public double derivatives(double[] y, int coordinate, double[] derivatives) {
        double value = value(y);
        points.derivatives(coordinate, derivatives);
        return value;
    }

    @Override
    public Sampler sampler(double[][] columns) {
        boolean fits = columns.length > 0 && (long) tape.size() * columns[0].length <= MOST_SAMPLED_NUMBERS;
        return fits ? new ColumnSampler(tape, columns) : Profile.super.sampler(columns);
    }

    @Override
    public Interval enclose(double[] lower, double[] upper) {
        BoxEvaluation box = on(lower, upper);
        return box.isDefined() ? box.range(tape.result()) : Interval.ALL;
    }

    @Override
    public Interval[] encloseGradient(double[] lower, double[] upper) {
        return on(lower, upper).gradient();
    }

    @Override
    public Interval encloseCurvature(double[] lower, double[] upper, int coordinate) {
        return on(lower, upper).curvature(coordinate);
    }

    @Override
    public boolean isAffineIn(int[] coordinates) {
        return Composition.shows(Composition.AFFINE, tape, coordinates, null);
    }

    @Override
    public boolean isConcaveIn(int[] coordinates, double[] lower, double[] upper) {
        BoxEvaluation box = on(lower, upper);
        return (box.isDefined() && Composition.shows(Composition.CONCAVE, tape, coordinates, box))
                || (coordinates.length == 1 && box.curvature(coordinates[0]).upper() <= 0);
    }

    @Override
    public boolean isConvexIn(int[] coordinates, double[] lower, double[] upper) {
        BoxEvaluation box = on(lower, upper);
        return (box.isDefined() && Composition.shows(Composition.CONVEX, tape, coordinates, box))
                || (coordinates.length == 1 && box.curvature(coordinates[0]).lower() >= 0);
    }

    @Override
    public Optional<Expansion> expand(double[] lower, double[] upper) {
        if (models == null) {
            models = new TaylorEvaluation(coefficients);
        }
        return models.expand(lower, upper);
    }

    @Override
    public Optional<Nesting> nesting() {
        return source.nesting(coefficients.decision());
    }

    private BoxEvaluation on(double[] lower, double[] upper) {
        if (last == null || !Arrays.equals(last.lower(), lower) || !Arrays.equals(last.upper(), upper)) {
            last = new Box(lower.clone(), upper.clone(), new BoxEvaluation(coefficients, lower, upper));
        }
        return last.evaluation();
    }
}
