package org.cutsurf.acceptance.llp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ProblemReader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;

/** A problem with its result, and ways to tamper with that. */
record Solved(Problem problem, Result result) {
    static final Path REFERENCE =
            Path.of(System.getProperty("cutsurf.root"), "features/acceptance/src/test/resources/problems");
    static final Verifier VERIFIER =
            ServiceLoader.load(Verifier.class).findFirst().orElseThrow();
    static final ProblemReader READER =
            ServiceLoader.load(ProblemReader.class).findFirst().orElseThrow();
    static final Solver SOLVER = Solver.load();

    static Solved reference(String name) {
        return of(REFERENCE.resolve(name + ".yaml"), Settings.DEFAULT);
    }

    static Solved of(Path file, Settings settings) {
        Problem problem = READER.read(file);
        return new Solved(problem, SOLVER.solve(problem, settings));
    }

    Verifier.Part part() {
        return new Verifier.Part(problem, result);
    }

    Verifier.Verdict verdict() {
        return VERIFIER.verify(List.of(part()));
    }

    String faults() {
        return String.join("\n", verdict().faults());
    }

    Solved edited(Consumer<Draft> edit) {
        Draft draft = new Draft(this);
        edit.accept(draft);
        Certificate certificate = new Certificate(draft.gap, draft.point, draft.network, draft.cuts, draft.equalities);
        return new Solved(
                problem,
                new Result(
                        result.problem(),
                        draft.status,
                        result.message(),
                        result.sense(),
                        OptionalDouble.of(draft.objective),
                        OptionalDouble.of(draft.bound),
                        result.convexity(),
                        draft.solution,
                        result.spread(),
                        draft.workingBound,
                        draft.agents,
                        result.constraints(),
                        result.conflict(),
                        draft.ray,
                        result.effort(),
                        result.strategies(),
                        result.history(),
                        result.certificate().map(unused -> certificate)));
    }

    /** Changes each cut's numbers. */
    Solved withCuts(
            UnaryOperator<List<Double>> scenario, UnaryOperator<List<Double>> choices, DoubleUnaryOperator multiplier) {
        return edited(draft -> draft.cuts.replaceAll(cut -> new Certificate.WeightedCut(
                cut.agent(),
                cut.constraint(),
                cut.piece(),
                scenario.apply(cut.scenario()),
                cut.anchor(),
                choices.apply(cut.choices()),
                multiplier.applyAsDouble(cut.multiplier()))));
    }

    /** The parts of a result that a verifier reads, open to change. */
    static final class Draft {
        Status status;
        double objective;
        double bound;
        double gap;
        final Map<String, Double> solution;
        final Map<String, Double> ray;
        final Map<String, Interval> workingBound;
        final List<Result.AgentReport> agents;
        final List<Double> point = new ArrayList<>();
        final List<String> network = new ArrayList<>();
        final List<Certificate.WeightedCut> cuts = new ArrayList<>();
        final List<Certificate.WeightedEquality> equalities = new ArrayList<>();

        private Draft(Solved solved) {
            Result result = solved.result();
            status = result.status();
            objective = result.objective().orElse(0);
            bound = result.bound().orElse(0);
            solution = new LinkedHashMap<>(result.solution());
            ray = new LinkedHashMap<>(result.ray());
            workingBound = new LinkedHashMap<>(result.workingBound());
            agents = new ArrayList<>(result.agents());
            result.certificate().ifPresent(certificate -> {
                gap = certificate.gap();
                point.addAll(certificate.point());
                network.addAll(certificate.agents());
                cuts.addAll(certificate.cuts());
                equalities.addAll(certificate.equalities());
            });
        }
    }
}
