package org.cutsurf.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Result.AgentReport;
import org.cutsurf.api.Result.Clash;
import org.cutsurf.api.Result.ConstraintReport;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variation;

/** Builds results by hand. The figures are made up, and chosen so that their rounding can be checked by eye. */
public final class Results {
    public Status status;
    public Sense sense = Sense.MINIMIZE;
    public String name = "toy";
    public OptionalDouble objective = OptionalDouble.empty();
    public OptionalDouble bound = OptionalDouble.empty();
    public Convexity convexity = Convexity.PROVEN;
    public double spread;
    public double seconds = 0.01234;
    public final Map<String, Double> solution = new LinkedHashMap<>();
    public final Map<String, Double> ray = new LinkedHashMap<>();
    public final Map<String, Interval> workingBound = new LinkedHashMap<>();
    public final List<AgentReport> agents = new ArrayList<>();
    public final List<Clash> conflict = new ArrayList<>();

    public final List<ConstraintReport> shared = new ArrayList<>();
    public final Map<String, Double> totals = new LinkedHashMap<>();
    public Optional<Variation> variation = Optional.empty();
    public Optional<Certificate> certificate = Optional.empty();

    public Results(Status status) {
        this.status = status;
    }

    public Results point(double cost, double x) {
        objective = OptionalDouble.of(cost);
        solution.put("x", x);
        return this;
    }

    /** Adds an agent whose one constraint is proven if its value is at most zero. */
    public Results agent(String agent, String text, Map<String, Double> worstCase, double value, double price) {
        ConstraintReport constraint =
                new ConstraintReport(text, worstCase, value, value <= 0, OptionalDouble.of(price), List.of());
        agents.add(new AgentReport(agent, OptionalDouble.of(0), Map.of(), Map.of(), List.of(constraint)));
        return this;
    }

    /** Adds an agent with private variables, and with an auxiliary one that must never show. */
    public Results owner(String agent, Map<String, Double> variables, Map<String, Result.Rule> rules) {
        Map<String, Double> hidden = Map.of("hidden", 99.0);
        Result.Own own = new Result.Own(variables, rules, hidden, Map.of("hidden", new Interval(0, 1)), hidden);
        agents.add(new AgentReport(agent, OptionalDouble.of(0), Map.of(), Map.of(), List.of(), own));
        return this;
    }

    public Result build() {
        return new Result(
                name,
                status,
                "the message",
                sense,
                objective,
                bound,
                convexity,
                solution,
                spread,
                workingBound,
                agents,
                shared,
                conflict,
                ray,
                new Result.Effort(1, 1200, seconds),
                Map.of(),
                List.of(),
                certificate,
                totals,
                variation);
    }
}
