package org.cutsurf.api.problem;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.BadInputException;

/**
 * The set Y of a function's scenarios: a product of simple sets, each over the next few coordinates of y.
 *
 * @param names one for each coordinate
 * @param factors their dimensions add up to the number of names
 */
public record Uncertainty(List<String> names, List<UncertaintySet> factors) {
    /** The set whose one scenario has no coordinates. */
    public static final Uncertainty NONE = new Uncertainty(List.of(), List.of());

    /** Copies the lists, and checks that they match. */
    public Uncertainty {
        names = List.copyOf(names);
        factors = List.copyOf(factors);
        if (factors.stream().mapToInt(UncertaintySet::dimension).sum() != names.size()) {
            throw new BadInputException("the sets do not have one coordinate for each of " + names);
        }
        for (UncertaintySet factor : factors) {
            if (factor instanceof UncertaintySet.Polytope && !factor.contains(factor.center())) {
                throw new BadInputException("the center of the polytope of " + names + " misses one of its rows");
            }
        }
    }

    /** Returns the uncertainty of one name in a range. */
    public static Uncertainty interval(String name, double lower, double upper) {
        return new Uncertainty(
                List.of(name), List.of(new UncertaintySet.Box(new double[] {lower}, new double[] {upper})));
    }

    /** Returns the number of coordinates. */
    public int dimension() {
        return names.size();
    }

    /** Returns the nominal scenario, a member of the set, in a new array. */
    public double[] center() {
        double[] center = new double[dimension()];
        int offset = 0;
        for (UncertaintySet factor : factors) {
            System.arraycopy(factor.center(), 0, center, offset, factor.dimension());
            offset += factor.dimension();
        }
        return center;
    }

    /** Tells whether a scenario is proven to lie in the set. */
    public boolean contains(double[] scenario) {
        if (scenario.length != dimension()) {
            return false;
        }
        int offset = 0;
        for (UncertaintySet factor : factors) {
            if (!factor.contains(Arrays.copyOfRange(scenario, offset, offset + factor.dimension()))) {
                return false;
            }
            offset += factor.dimension();
        }
        return true;
    }
}
