package org.cutsurf.api.problem;

/** A function of the scenario alone, in the shape that lower-level solvers take. */
record FixedProfile(Profile profile) implements UncertainFunction {
    @Override
    public int[] support() {
        return new int[0];
    }

    @Override
    public double value(double[] x, double[] y) {
        return profile.value(y);
    }

    @Override
    public double gradient(double[] x, double[] y, double[] gradient) {
        return profile.value(y);
    }

    @Override
    public ConvexForm inScenario(double[] y, double[] anchor) {
        throw new UnsupportedOperationException("a profile is maximised, never cut");
    }

    @Override
    public Profile atDecision(double[] x) {
        return profile;
    }
}
