package org.cutsurf.acceptance.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Solver;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Alters true results at random. Whatever {@link Planted} then knows to be false must be rejected. */
class AlteredResultsTest {
    private static final List<Status> CLAIMS = List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    private static final int FAMILIES = 2;

    /** Raise it with {@code -Dcutsurf.alterations=...} after changing the verifier. */
    private static final int ALTERATIONS = Integer.getInteger("cutsurf.alterations", 300);

    private static final double[] ODD = {0, -1, 1e-320, 1e-60, 1e15, 1e300, Double.POSITIVE_INFINITY, Double.NaN};

    /** For each seed, the twins in the order of {@link #CLAIMS}. */
    private static final List<List<Case>> CASES = LongStream.range(0, FAMILIES)
            .mapToObj(seed -> CLAIMS.stream()
                    .map(truth -> Case.of(Planted.of(truth, seed)))
                    .toList())
            .toList();

    private record Case(Planted planted, Problem problem, Result result) {
        static Case of(Planted planted) {
            Problem problem = Draft.read(planted.yaml());
            return new Case(planted, problem, Solver.load().solve(problem));
        }
    }

    /** What makes the claim false. */
    enum Lie {
        POINT,
        OBJECTIVE,
        BOUND,
        TOTAL,
        RAY,
        STATUS,
        /** The whole result of a twin, whose evidence nearly fits. */
        BORROWED,
        /** A moved point, with the objective, the bound, the totals and the certificate's point all made to agree. */
        WORSE_OPTIMUM
    }

    @Test
    void confirmsTheResultsAsTheyAre() {
        for (Case solved : CASES.stream().flatMap(List::stream).toList()) {
            Draft draft = Draft.of(solved.problem(), solved.result());
            assertThat(solved.planted().contradicts(draft)).as("%s", draft).isFalse();
            assertThat(draft.verdict().faults()).isEmpty();
        }
    }

    /** Multipliers and working bounds claim nothing themselves, so they are altered to back a lie up. */
    @ParameterizedTest
    @EnumSource
    void rejectsEveryFalseClaim(Lie lie) {
        Random random = new Random(lie.name().hashCode());
        int falseClaims = 0;
        for (int count = 0; count < ALTERATIONS; count++) {
            List<Case> twins = CASES.get(random.nextInt(FAMILIES));
            Case solved = twins.get(CLAIMS.indexOf(truthFor(lie, random)));
            Draft draft = Draft.of(solved.problem(), (lie == Lie.BORROWED ? pick(twins, random) : solved).result());
            tell(lie, draft, solved.planted(), random);
            while (random.nextBoolean()) {
                alterEvidence(draft, random);
            }
            boolean confirmed = draft.verdict().holds();
            if (solved.planted().contradicts(draft)) {
                assertThat(confirmed).as("%s%s", solved.planted().yaml(), draft).isFalse();
                falseClaims++;
            }
        }
        assertThat(falseClaims).isGreaterThan(ALTERATIONS / 5);
    }

    private static Status truthFor(Lie lie, Random random) {
        return switch (lie) {
            case OBJECTIVE, BOUND, WORSE_OPTIMUM -> Status.OPTIMAL;
            case RAY -> Status.UNBOUNDED;
            case POINT, TOTAL -> random.nextBoolean() ? Status.OPTIMAL : Status.UNBOUNDED;
            case STATUS, BORROWED -> pick(CLAIMS, random);
        };
    }

    private static void tell(Lie lie, Draft draft, Planted planted, Random random) {
        switch (lie) {
            case POINT -> {
                alterOne(draft.solution, random);
                draft.totals.putAll(planted.totals(draft.solution));
            }
            case OBJECTIVE -> {
                draft.objective = altered(draft.objective, random);
                draft.bound = random.nextBoolean() ? draft.objective : draft.bound;
            }
            case BOUND -> draft.bound = altered(draft.bound, random);
            case TOTAL -> alterOne(draft.totals, random);
            case RAY -> {
                alterOne(draft.ray, random);
                double length = random.nextBoolean() ? 1 : pick(ODD, random);
                draft.ray.replaceAll((name, step) -> step * length);
            }
            case STATUS -> relabel(draft, random);
            case BORROWED -> {}
            case WORSE_OPTIMUM -> {
                alterOne(draft.solution, random);
                draft.solution.put("a.q", 2 * draft.solution.getOrDefault("a.p", 0.0));
                draft.totals.putAll(planted.totals(draft.solution));
                draft.objective = planted.cost(draft.solution);
                draft.bound = draft.objective;
                draft.point.putAll(draft.solution);
            }
        }
    }

    private static void relabel(Draft draft, Random random) {
        draft.status = pick(CLAIMS, random);
        if (draft.status == Status.INFEASIBLE) {
            draft.cuts.removeIf(cut -> cut.constraint() == Certificate.COST);
        } else if (draft.status == Status.UNBOUNDED && draft.ray.isEmpty()) {
            List<String> growing = List.of("v", "a.r", "b.s");
            draft.solution.keySet().forEach(name -> draft.ray.put(name, growing.contains(name) ? 1.0 : 0.0));
            // A root is steepest next to zero.
            draft.solution.putAll(Map.of("v", 0.0, "a.r", 1e-60, "b.s", 0.0));
            draft.totals.put("spare", 1e-60);
        } else if (draft.status == Status.OPTIMAL && draft.cuts.isEmpty()) {
            draft.bound = draft.objective;
            draft.point.putAll(draft.solution);
            List.of("a", "b").forEach(agent -> draft.weigh(agent, Certificate.COST, 1));
        }
    }

    private static void alterEvidence(Draft draft, Random random) {
        switch (random.nextInt(5)) {
            case 0 -> alterOne(draft.point, random);
            case 1 -> draft.couplings.replaceAll(multiplier -> sometimes(multiplier, random));
            case 2 ->
                draft.equalities.replaceAll(row -> new Certificate.WeightedEquality(
                        row.agent(), row.equality(), sometimes(row.multiplier(), random)));
            case 3 ->
                draft.cuts.replaceAll(cut -> new Certificate.WeightedCut(
                        cut.agent(),
                        cut.constraint(),
                        cut.piece(),
                        cut.scenario().stream().map(y -> sometimes(y, random)).toList(),
                        cut.anchor(),
                        cut.choices(),
                        sometimes(cut.multiplier(), random)));
            default -> {
                double width = Math.pow(10, random.nextInt(-14, 2));
                draft.point.forEach((name, at) -> draft.workingBound.put(name, new Interval(at - width, at + width)));
            }
        }
    }

    private static void alterOne(Map<String, Double> values, Random random) {
        if (!values.isEmpty()) {
            values.computeIfPresent(
                    pick(new ArrayList<>(values.keySet()), random), (name, value) -> altered(value, random));
        }
    }

    private static double sometimes(double number, Random random) {
        return random.nextInt(3) == 0 ? altered(number, random) : number;
    }

    /** Moves a number by anything from its last digits to a hundred times itself, or makes it an odd one. */
    private static double altered(double number, Random random) {
        double step = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-10, 2));
        return random.nextInt(8) == 0 ? pick(ODD, random) : number + step * (number == 0 ? 1 : Math.abs(number));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double pick(double[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
