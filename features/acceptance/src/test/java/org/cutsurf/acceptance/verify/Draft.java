package org.cutsurf.acceptance.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;

/** What a result says of a problem, open to change. A private variable goes by {@code agent.name}. */
final class Draft {
    private static final Verifier VERIFIER =
            ServiceLoader.load(Verifier.class).findFirst().orElseThrow();
    private static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();
    private static final double GAP = 1e-6;

    final Problem problem;
    Status status;
    double objective;
    double bound;
    final Map<String, Double> solution = new LinkedHashMap<>();
    final Map<String, Double> costs = new LinkedHashMap<>();
    final Map<String, Double> totals = new LinkedHashMap<>();
    final Map<String, Double> ray = new LinkedHashMap<>();
    final Map<String, Interval> workingBound = new LinkedHashMap<>();

    /** Where the certificate takes its tangent. */
    final Map<String, Double> point = new LinkedHashMap<>();

    final List<Certificate.WeightedCut> cuts = new ArrayList<>();
    final List<Certificate.WeightedEquality> equalities = new ArrayList<>();
    final List<Double> couplings = new ArrayList<>();

    /** Starts a claim with no evidence. */
    Draft(Problem problem, Status status) {
        this.problem = problem;
        this.status = status;
        problem.couplings().forEach(coupling -> couplings.add(0.0));
    }

    /** Starts from a result of this problem, or of one with the same variables and constraints. */
    static Draft of(Problem problem, Result result) {
        Draft draft = new Draft(problem, result.status());
        draft.objective = result.objective().orElse(0);
        draft.bound = result.bound().orElse(0);
        draft.solution.putAll(result.solution());
        draft.totals.putAll(result.totals());
        draft.ray.putAll(result.ray());
        draft.workingBound.putAll(result.workingBound());
        for (Result.AgentReport agent : result.agents()) {
            String prefix = agent.name() + ".";
            agent.own().variables().forEach((name, value) -> draft.solution.put(prefix + name, value));
            agent.own().auxiliary().forEach((name, value) -> draft.solution.put(prefix + name, value));
            agent.own().ray().forEach((name, value) -> draft.ray.put(prefix + name, value));
            agent.own().workingBound().forEach((name, range) -> draft.workingBound.put(prefix + name, range));
        }
        result.certificate().ifPresent(draft::take);
        return draft;
    }

    static Problem read(String yaml) {
        try {
            Path file = Files.createTempFile("problem", ".yaml");
            try {
                return READER.read(Files.writeString(file, yaml));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void take(Certificate certificate) {
        name("", problem.variables(), certificate.point());
        for (Agent agent : problem.agents()) {
            name(agent.name() + ".", agent.variables(), certificate.ownPoints().getOrDefault(agent.name(), List.of()));
        }
        cuts.addAll(certificate.cuts());
        equalities.addAll(certificate.equalities());
        couplings.clear();
        couplings.addAll(certificate.couplings());
    }

    private void name(String prefix, List<Variable> variables, List<Double> values) {
        for (int j = 0; j < values.size(); j++) {
            point.put(prefix + variables.get(j).name(), values.get(j));
        }
    }

    /** Adds the cut of a certain function without kinks. */
    void weigh(String agent, int constraint, double multiplier) {
        cuts.add(new Certificate.WeightedCut(agent, constraint, 0, List.of(), List.of(), List.of(), multiplier));
    }

    Verifier.Verdict verdict() {
        return VERIFIER.verify(List.of(new Verifier.Part(problem, result())));
    }

    private Result result() {
        Map<String, List<Double>> ownPoints = new LinkedHashMap<>();
        for (Agent agent : problem.agents()) {
            if (!agent.variables().isEmpty()) {
                ownPoints.put(agent.name(), inOrder(agent.name() + ".", agent.variables()));
            }
        }
        List<String> names = problem.agents().stream().map(Agent::name).toList();
        Certificate certificate = new Certificate(
                GAP, inOrder("", problem.variables()), names, cuts, equalities, ownPoints, couplings, true);
        return new Result(
                problem.name(),
                status,
                "",
                problem.sense(),
                OptionalDouble.of(objective),
                OptionalDouble.of(bound),
                Convexity.PROVEN,
                part(solution, "", problem.variables(), variable -> true),
                0,
                part(workingBound, "", problem.variables(), variable -> true),
                problem.agents().stream().map(this::report).toList(),
                List.of(),
                List.of(),
                part(ray, "", problem.variables(), variable -> true),
                new Result.Effort(1, 0, 0),
                Map.of(),
                List.of(),
                Optional.of(certificate),
                totals,
                Optional.empty());
    }

    private Result.AgentReport report(Agent agent) {
        String prefix = agent.name() + ".";
        List<Variable> variables = agent.variables();
        Result.Own own = new Result.Own(
                part(solution, prefix, variables, variable -> !variable.auxiliary()),
                Map.of(),
                part(solution, prefix, variables, Variable::auxiliary),
                part(workingBound, prefix, variables, variable -> true),
                part(ray, prefix, variables, variable -> true));
        Double cost = costs.get(agent.name());
        return new Result.AgentReport(
                agent.name(),
                cost == null ? OptionalDouble.empty() : OptionalDouble.of(cost),
                Map.of(),
                Map.of(),
                List.of(),
                own);
    }

    private List<Double> inOrder(String prefix, List<Variable> variables) {
        return List.copyOf(part(point, prefix, variables, variable -> true).values());
    }

    private static <T> Map<String, T> part(
            Map<String, T> all, String prefix, List<Variable> variables, Predicate<Variable> wanted) {
        Map<String, T> part = new LinkedHashMap<>();
        for (Variable variable : variables) {
            T value = all.get(prefix + variable.name());
            if (value != null && wanted.test(variable)) {
                part.put(variable.name(), value);
            }
        }
        return part;
    }

    @Override
    public String toString() {
        return result().toString();
    }
}
