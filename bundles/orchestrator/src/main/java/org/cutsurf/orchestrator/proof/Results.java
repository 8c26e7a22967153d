package org.cutsurf.orchestrator.proof;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Session;

/** Writes a verdict and its evidence out as a result. Needs no network, which may be gone by now. */
public final class Results {
    private final Session session;
    private final ProofState state;
    private final Verdict verdict;

    /** Prepares the result of a solve that has ended. */
    public Results(Session session, ProofState state, Verdict verdict) {
        this.session = session;
        this.state = state;
        this.verdict = verdict;
    }

    /** Returns the result of a solve that never began. */
    public static Result withoutAnswer(Problem problem, Status status, String message, Map<String, String> strategies) {
        List<Result.AgentReport> agents = problem.agents().stream()
                .map(agent -> AgentReports.withoutPoint(agent, Result.Own.NONE))
                .toList();
        return new Result(
                problem.name(),
                status,
                message,
                problem.sense(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                problem.convexity(),
                Map.of(),
                0,
                Map.of(),
                agents,
                List.of(),
                List.of(),
                Map.of(),
                new Result.Effort(0, 0, 0),
                strategies,
                List.of(),
                Optional.empty(),
                Map.of(),
                problem.variation());
    }

    /** Builds the result, and reads the clock last. */
    public Result build(
            Map<String, String> strategies,
            List<Iteration> history,
            Map<String, Double> totals,
            DoubleSupplier seconds) {
        Problem problem = session.problem();
        List<String> names = problem.variables().stream().map(Variable::name).toList();
        Optional<Contradiction> contradiction =
                state.contradiction.filter(unused -> verdict.answer.isEmpty() && !wasCutShort());
        Optional<DualBound> bound = state.bound.filter(unused -> contradiction.isEmpty() && state.ray.isEmpty());
        Optional<DualBound> proof = contradiction.map(Contradiction::proof).or(() -> bound);
        AgentReports reports = new AgentReports(session, verdict.answer, proof, state.ray);
        Optional<Certificate> certificate =
                proof.map(known -> Certificates.of(session, known, contradiction.isEmpty()));
        return new Result(
                problem.name(),
                verdict.status,
                message(problem),
                problem.sense(),
                finite(problem.sense()
                        .apply(verdict.answer.map(Evaluation::cost).orElse(Double.NaN))),
                finite(problem.sense().apply(bound.map(DualBound::least).orElse(Double.NaN))),
                state.convexity,
                verdict.answer.map(answer -> named(names, answer.mean())).orElse(Map.of()),
                verdict.answer.map(Evaluation::spread).orElse(0.0),
                proof.map(known -> known.shared().workingBound()).orElse(Map.of()),
                reports.agents(),
                reports.shared(),
                contradiction.map(Contradiction::clashes).orElse(List.of()),
                state.ray.map(ray -> named(names, ray.get(0))).orElse(Map.of()),
                new Result.Effort(history.size(), session.network().rounds(), seconds.getAsDouble()),
                strategies,
                List.copyOf(history),
                certificate,
                totals,
                problem.variation());
    }

    private String message(Problem problem) {
        boolean isAboutAll = verdict.status == Status.OPTIMAL || verdict.status == Status.INFEASIBLE;
        return isAboutAll
                        && problem.agents().stream()
                                .anyMatch(agent -> !agent.rules().isEmpty())
                ? "among affine rules, " + verdict.message
                : verdict.message;
    }

    private boolean wasCutShort() {
        return verdict.status == Status.LIMIT || verdict.status == Status.FAILED;
    }

    static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static Map<String, Double> named(List<String> names, double[] values) {
        if (names.isEmpty()) {
            return Map.of();
        }
        if (names.size() == 1) {
            return Map.of(names.get(0), values[0]);
        }
        Map<String, Double> named = new LinkedHashMap<>(2 * names.size());
        for (int k = 0; k < names.size(); k++) {
            named.put(names.get(k), values[k]);
        }
        return Collections.unmodifiableMap(named);
    }

    static List<Double> boxed(double[] values) {
        Double[] boxed = new Double[values.length];
        Arrays.setAll(boxed, k -> values[k]);
        return List.of(boxed);
    }
}
