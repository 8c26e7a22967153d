package org.cutsurf.modeling.function;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth.Tangent;
import org.jspecify.annotations.Nullable;

/** Encloses a plane anywhere from its enclosure at one point, which is worked out once. */
final class EnclosedPlane implements Function<double[], Optional<Tangent>> {
    private final int[] support;
    private final double[] origin;
    private final Supplier<Tangent> atOrigin;
    private @Nullable Tangent known;

    /** The origin has one entry for each variable of the support. */
    EnclosedPlane(int[] support, double[] origin, Supplier<Tangent> atOrigin) {
        this.support = support;
        this.origin = origin;
        this.atOrigin = atOrigin;
    }

    @Override
    public Optional<Tangent> apply(double[] x) {
        Tangent plane = known == null ? atOrigin.get() : known;
        known = plane;
        Interval value = plane.value();
        for (int k = 0; k < support.length; k++) {
            Interval slope = plane.gradient()[k];
            value = value.plus(
                    origin[k] == 0
                            ? slope.times(x[support[k]])
                            : slope.times(Interval.of(x[support[k]]).minus(Interval.of(origin[k]))));
        }
        return Optional.of(new Tangent(value, plane.gradient().clone()));
    }
}
