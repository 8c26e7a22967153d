package org.cutsurf.api.problem;

import org.osgi.annotation.versioning.ConsumerType;

/** A function of the scenario alone: g(x, .) at a fixed decision. An instance is used by one thread at a time. */
@ConsumerType
public interface Profile {
    /** Returns the value in a scenario. */
    double value(double[] y);

    /** Encloses the values on a box of scenarios, which may be one point; {@link Interval#ALL} if nothing is known. */
    default Interval enclose(double[] lower, double[] upper) {
        return Interval.ALL;
    }
}
