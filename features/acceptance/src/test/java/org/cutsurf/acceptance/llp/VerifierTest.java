package org.cutsurf.acceptance.llp;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
    private static final Solved SIX_AGENTS = Solved.reference("six-agents");

    /** The reference problems that are refused, and so have no result. */
    private static final Set<String> REFUSED = Set.of("empty-set", "undefined-somewhere", "nonconvex");

    static List<String> references() throws IOException {
        try (Stream<Path> files = Files.list(Solved.REFERENCE)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .filter(name -> !REFUSED.contains(name))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("references")
    void acceptsExactlyTheReferenceResultsThatMakeAClaim(String name) {
        Solved solved = Solved.reference(name);
        if (Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
                .contains(solved.result().status())) {
            assertThat(solved.faults()).isEmpty();
            assertThat(solved.verdict().confirmed()).isNotEmpty();
        } else {
            assertThat(solved.faults()).contains("no claim to confirm");
        }
    }

    @Test
    void rejectsAMovedSolution() {
        assertThat(SIX_AGENTS
                        .edited(draft -> draft.solution.merge("x2", 1e-5, Double::sum))
                        .faults())
                .contains("of a1 is violated");
        assertThat(SIX_AGENTS
                        .edited(draft -> draft.solution.merge("x2", -1e-5, Double::sum))
                        .faults())
                .contains("the objective at the solution");
        assertThat(SIX_AGENTS.edited(draft -> draft.solution.put("x1", 3.0)).faults())
                .contains("outside [-2.0, 2.0]");
        assertThat(Solved.reference("dispatch")
                        .edited(draft -> draft.solution.merge("p1", -1e-5, Double::sum))
                        .faults())
                .contains("is missed by");
    }

    @Test
    void rejectsASolutionThatOnlyANarrowSpikeFaults() {
        // Without its spike the problem's optimum is (0.5, 1.5), which no sample would fault.
        Solved moved =
                Solved.reference("narrow-spike").edited(draft -> draft.solution.putAll(Map.of("x1", 0.49, "x2", 1.5)));
        assertThat(moved.faults()).contains("is violated", "y = 0.73124");
    }

    @Test
    void rejectsARaisedBound() {
        assertThat(SIX_AGENTS.edited(draft -> draft.bound += 1e-9).faults()).contains("proves a bound of only");
        // This one maximises, so its bound is improved by lowering it.
        assertThat(Solved.reference("polytope")
                        .edited(draft -> draft.bound -= 1e-9)
                        .faults())
                .contains("proves a bound of only");
    }

    @Test
    void rejectsAWideGapAndAFalseObjective() {
        assertThat(SIX_AGENTS.edited(draft -> draft.bound -= 1e-3).faults()).contains("apart");
        Solved uncertainCosts = Solved.reference("worst-case-cost");
        assertThat(uncertainCosts.edited(draft -> draft.objective -= 1e-7).faults())
                .contains("the objective at the solution");
    }

    @Test
    void rejectsANegativeMultiplier() {
        assertThat(SIX_AGENTS
                        .withCuts(identity(), identity(), multiplier -> -multiplier)
                        .faults())
                .contains("zero or more");
    }

    @Test
    void rejectsAScenarioOutsideItsSet() {
        for (String name : List.of("six-agents", "ball-lp", "dispatch", "polytope", "outages")) {
            Solved moved = Solved.reference(name)
                    .withCuts(
                            scenario ->
                                    scenario.stream().map(entry -> 2 * entry).toList(),
                            identity(),
                            multiplier -> multiplier);
            assertThat(moved.faults()).as(name).contains("lies outside the set");
        }
    }

    @Test
    void rejectsChoicesThatOverstateAKink() {
        UnaryOperator<List<Double>> stretched =
                choices -> choices.stream().map(choice -> 1.5 * choice).toList();
        assertThat(Solved.reference("kink-norm")
                        .withCuts(identity(), stretched, multiplier -> multiplier)
                        .faults())
                .contains("longer than 1");
    }

    @Test
    void rejectsACertificateThatLeavesOutACost() {
        assertThat(SIX_AGENTS
                        .edited(draft -> draft.cuts.removeIf(cut -> cut.agent().equals("a2")))
                        .faults())
                .contains("the cost of a2");
    }

    @ParameterizedTest
    @CsvSource({
        "six-agents, - 1 <= 0, - 0.99 <= 0, is violated",
        "six-agents, - 1 <= 0, - 1.01 <= 0, proves a bound of only",
        "six-agents, (x2 - 6), (x2 - 5), the objective at the solution",
        "six-agents, x1, x3, no value for 'x3'",
        "six-agents, a6, a7, which the problem lacks",
        "narrow-spike, 'y: [0, 1]', 'y: [0, 0.7]', lies outside the set",
        "infeasible-jointly, <= 1, <= 1.2, do not contradict"
    })
    void rejectsAChangedProblem(String name, String old, String changed, String fault, @TempDir Path folder)
            throws IOException {
        String text = Files.readString(Solved.REFERENCE.resolve(name + ".yaml")).replace(old, changed);
        Problem problem = Solved.READER.read(Files.writeString(folder.resolve("changed.yaml"), text));
        assertThat(new Solved(problem, Solved.reference(name).result()).faults())
                .contains(fault);
    }

    @Test
    void rejectsAFeasibleProblemCalledInfeasible() {
        Solved relabelled = SIX_AGENTS.edited(draft -> draft.status = Status.INFEASIBLE);
        assertThat(relabelled.faults()).contains("a cost has no place");
        assertThat(relabelled
                        .edited(draft -> draft.cuts.removeIf(cut -> cut.constraint() == Certificate.COST))
                        .faults())
                .contains("do not contradict");
    }

    @Test
    void saysWhatItAssumed() {
        assertThat(SIX_AGENTS.verdict().assumptions()).isEmpty();
        Solved loose = Solved.of(Solved.REFERENCE.resolve("six-agents.yaml"), Settings.DEFAULT.withGap(1e-3));
        assertThat(loose.verdict().assumptions()).singleElement().asString().contains("0.001");

        Solved free = Solved.reference("free-variables");
        assertThat(free.verdict().assumptions())
                .isNotEmpty()
                .allMatch(assumption -> assumption.contains("working bound"));
    }

    @Test
    void checksAClaimSpreadOverNodes() {
        Verifier.Part west = node(Set.of("a1", "a2", "a3")).part();
        Solved east = node(Set.of("a4", "a5", "a6"));

        assertThat(faults(west, east.part())).isEmpty();
        assertThat(faults(west)).contains("no result covers the agent 'a4'");
        assertThat(faults(west, east.part(), west)).contains("covered twice");
        assertThat(faults(west, east.edited(draft -> draft.bound -= 1e-9).part()))
                .contains("differ");
        assertThat(faults(west, east.edited(draft -> draft.point.set(0, 0.5)).part()))
                .contains("differ");
    }

    @Test
    void checksEachAgentsOwnPointUnderThePapersMethod() {
        Solved paper = Solved.of(
                        Solved.REFERENCE.resolve("six-agents.yaml"),
                        Settings.DEFAULT.withMethod("paper").use("inner", "newton"))
                .edited(draft -> draft.status = Status.LOCALLY_FEASIBLE);
        assertThat(paper.faults()).isEmpty();
        Solved moved = paper.edited(draft -> draft.agents.replaceAll(agent -> new Result.AgentReport(
                agent.name(), agent.cost(), agent.worstCase(), Map.of("x1", 0.0, "x2", 0.7), agent.constraints())));
        // By the closed form (x1 - p)^2 + x2^2 <= 1, only the outermost agents mind.
        assertThat(moved.verdict().faults()).hasSize(2);
    }

    @Test
    void rejectsARayThatLeavesTheFeasibleSetOrDoesNotImprove() {
        Solved unbounded = Solved.reference("unbounded");
        assertThat(unbounded
                        .edited(draft -> draft.ray.putAll(Map.of("x1", -1.0, "x2", 1.0)))
                        .faults())
                .contains("to hold along the ray");
        assertThat(unbounded
                        .edited(draft -> draft.ray.putAll(Map.of("x1", 1.0, "x2", 1.0)))
                        .faults())
                .contains("improve for ever");
    }

    @Property(seed = "1", tries = 300)
    void noGarbledCertificateThrowsOrProvesAFalseBound(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, -1, 0, 1e308, 1e-320, 0.5, 1e15};
        DoubleUnaryOperator garble = number -> random.nextInt(20) == 0 ? odd[random.nextInt(odd.length)] : number;
        UnaryOperator<List<Double>> garbleAll = numbers -> random.nextInt(40) == 0
                ? Collections.nCopies(random.nextInt(3), 0.5)
                : numbers.stream().map(garble::applyAsDouble).toList();
        Solved garbled = SIX_AGENTS.withCuts(garbleAll, garbleAll, garble).edited(draft -> {
            // The optimum is 46.625 - 3*sqrt(7).
            draft.bound = 46.625 - 3 * Math.sqrt(7) + 1e-6;
            draft.gap = garble.applyAsDouble(draft.gap);
            draft.point.replaceAll(garble::applyAsDouble);
            draft.cuts.add(new Certificate.WeightedCut(
                    random.nextInt(9) == 0 ? "" : "a1",
                    random.nextInt(9) == 0 ? random.nextInt() : 0,
                    random.nextInt(9) == 0 ? random.nextInt() : 0,
                    List.of(0.0),
                    List.of(),
                    List.of(),
                    0));
            if (random.nextInt(9) == 0) {
                draft.equalities.add(new Certificate.WeightedEquality("a1", random.nextInt(-1, 2), 1));
            }
        });
        assertThat(garbled.verdict().holds()).isFalse();
    }

    /** Returns what a node with some of the six agents would hold. */
    private static Solved node(Set<String> names) {
        Problem own = Solved.READER.read(Solved.REFERENCE.resolve("six-agents.yaml"), names::contains);
        return new Solved(own, SIX_AGENTS.result()).edited(draft -> {
            draft.agents.removeIf(agent -> !names.contains(agent.name()));
            draft.cuts.removeIf(cut -> !names.contains(cut.agent()));
        });
    }

    private static String faults(Verifier.Part... parts) {
        return String.join("\n", Solved.VERIFIER.verify(List.of(parts)).faults());
    }
}
