package org.cutsurf.orchestrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.TerminationDetector;
import org.junit.jupiter.api.Test;

/** Minimises x with x >= floor, by a solver that keeps to the working box and is right about that box. */
class WorkingBoxTest {
    @Test
    void widensTheBoxUntilItHoldsTheOptimum() {
        Result result = solve(3e8, Double.POSITIVE_INFINITY);

        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(3e8);
    }

    @Test
    void aContradictionDoesNotOutliveTheWidestBox() {
        Result result = solve(6e23, Double.POSITIVE_INFINITY);

        assertThat(result.status()).isEqualTo(Status.UNPROVEN);
        assertThat(result.certificate()).isEmpty();
    }

    @Test
    void aContradictionWithARealBoundIsAProof() {
        Result result = solve(3e8, 1e8);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict()).extracting(Result.Clash::constraint).containsExactly("floor", "x <= 100000000");
    }

    private static Result solve(double floor, double upper) {
        Agent agent = new Agent("a", Optional.of(row("cost", 1, 0)), List.of(row("floor", -1, floor)), List.of());
        List<Variable> variables = List.of(new Variable("x", 0, upper));
        return Solver.load()
                .with(new ByHand(floor))
                .with(new AtFirstAnswer())
                .solve(
                        new Problem(
                                "floor",
                                Sense.MINIMIZE,
                                variables,
                                List.of(),
                                List.of(),
                                List.of(agent),
                                NetworkPlan.DEFAULT),
                        Settings.DEFAULT.use("inner", "by-hand").use("termination", "first"));
    }

    private static RobustFunction row(String text, double slope, double constant) {
        Quadratic function = Quadratic.affine(new int[] {0}, new double[] {slope}, constant);
        return new RobustFunction(text, function, Uncertainty.NONE, Convexity.PROVEN);
    }

    private record ByHand(double floor) implements InnerSolver {
        @Override
        public String name() {
            return "by-hand";
        }

        @Override
        public String description() {
            return "takes the floor if the box reaches it";
        }

        @Override
        public boolean provesBounds() {
            return true;
        }

        @Override
        public InnerSolver.Run start(Session session) {
            return () -> {
                double upper = session.restriction().upper()[0];
                List<List<Multipliers.Weight>> weights = session.restriction().parts().get(0).requirements().stream()
                        .map(ByHand::unitWeight)
                        .toList();
                return new Iterate(
                        floor <= upper ? Iterate.Outcome.SOLVED : Iterate.Outcome.INFEASIBLE,
                        List.of(new double[] {Math.min(floor, upper)}),
                        Optional.of(new Multipliers(List.of(new Multipliers.Part(weights, new double[0])))));
            };
        }

        private static List<Multipliers.Weight> unitWeight(Requirement requirement) {
            return List.of(new Multipliers.Weight(requirement.cuts().get(0), 1, new double[0], new double[0]));
        }
    }

    private record AtFirstAnswer() implements TerminationDetector {
        @Override
        public String name() {
            return "first";
        }

        @Override
        public String description() {
            return "stops at the first feasible point";
        }

        @Override
        public boolean needsBounds() {
            return true;
        }

        @Override
        public TerminationDetector.Run start(Session session) {
            return findings -> Double.isFinite(findings.incumbent());
        }
    }
}
