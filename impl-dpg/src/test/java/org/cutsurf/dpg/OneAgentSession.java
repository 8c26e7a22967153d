package org.cutsurf.dpg;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Findings;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.dpg.projection.DualNewtonProjection;
import org.cutsurf.dpg.termination.ZerothOrderDetector;

/** The session of one agent, with one variable in [-10, 10] and the step 3/t. */
record OneAgentSession(
        Network network, Restriction.Part part, Settings settings, List<Strategy> chosen, LongPredicate stopsAt)
        implements Session, Restriction {
    private static final double REACH = 10;

    OneAgentSession(Network network, Restriction.Part part) {
        this(
                network,
                part,
                Settings.DEFAULT.set("step", "3/t").set("inner-change", "1e-5").set("inner-cost-change", "1e-4"),
                List.of(new DualNewtonProjection(), new ZerothOrderDetector()),
                round -> false);
    }

    OneAgentSession set(String key, String value) {
        return new OneAgentSession(network, part, settings.set(key, value), chosen, stopsAt);
    }

    OneAgentSession using(Strategy first) {
        return new OneAgentSession(
                network,
                part,
                settings,
                Stream.concat(Stream.of(first), chosen.stream()).toList(),
                stopsAt);
    }

    OneAgentSession stoppingAt(LongPredicate rounds) {
        return new OneAgentSession(network, part, settings, chosen, rounds);
    }

    Iterate solve() {
        return new ProjectedGradient().start(this).solve();
    }

    @Override
    public Problem problem() {
        List<Variable> variables = List.of(new Variable("x", -REACH, REACH));
        return new Problem("", Sense.MINIMIZE, variables, List.of(), List.of(), List.of(), NetworkPlan.DEFAULT);
    }

    @Override
    public Monitor monitor() {
        return Monitor.NONE;
    }

    @Override
    public Restriction restriction() {
        return this;
    }

    @Override
    public <T extends Strategy> T strategy(Class<T> service) {
        return chosen.stream()
                .filter(service::isInstance)
                .map(service::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public DoubleUnaryOperator formula(String text, String variable) {
        double numerator = Double.parseDouble(text.replace("/" + variable, ""));
        return round -> numerator / round;
    }

    @Override
    public boolean wantsToStop() {
        return stopsAt.test(network.rounds());
    }

    @Override
    public Findings examine(Iterate iterate) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void record(List<Iteration.Move> moves) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double[] lower() {
        return new double[] {-REACH};
    }

    @Override
    public double[] upper() {
        return new double[] {REACH};
    }

    @Override
    public List<Part> parts() {
        return List.of(part);
    }

    @Override
    public double accuracy() {
        return 0;
    }

    @Override
    public void setAccuracy(double accuracy) {
        throw new UnsupportedOperationException();
    }
}
