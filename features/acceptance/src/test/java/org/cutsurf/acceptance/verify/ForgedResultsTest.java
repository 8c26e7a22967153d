package org.cutsurf.acceptance.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** False claims that are built to hide within one of the verifier's tolerances. */
class ForgedResultsTest {
    /** The cost falls for ever along x = z, but so far out its slope is small beside the curvature's terms. */
    @ParameterizedTest
    @ValueSource(doubles = {1e10, 2e10})
    void rejectsAnOptimumFarAlongARay(double far) {
        Draft draft = optimum("{x: free, z: free}", "(x - z)^2 - x", "", Map.of("x", far, "z", far), -far);
        draft.point.putAll(Map.of("x", 1e10, "z", 1e10));
        assertThat(draft.verdict().holds()).isFalse();
    }

    /** The optimum is 1, as the certificate itself proves. The point misses the row by less than 1e-9 of its terms. */
    @Test
    void rejectsAnObjectiveThatBeatsItsOwnProvenBound() {
        Draft draft = optimum("{x: free, z: free}", "x - z", "x - z >= 1", Map.of("x", 1e12, "z", 1e12), 0);
        draft.weigh("a", 0, 1);
        assertThat(draft.verdict().holds()).isFalse();
    }

    /** The same evidence at the true optimum, so that the forgeries are known to be well formed. */
    @Test
    void confirmsATrueOptimumAndATrueRay() {
        Draft optimum = optimum("{x: free, z: free}", "x - z", "x - z >= 1", Map.of("x", 1.0, "z", 0.0), 1);
        optimum.weigh("a", 0, 1);
        assertThat(optimum.verdict().faults()).isEmpty();
        assertThat(ray("x <= z + sqrt(z)", 1e-60, 1e3).verdict().faults()).isEmpty();
    }

    @Test
    void rejectsAFalseCostOfOneAgent() {
        Draft draft = optimum("{x: [1, 2]}", "x", "", Map.of("x", 1.0), 1);
        draft.costs.put("a", 1.0);
        assertThat(draft.verdict().faults()).isEmpty();
        draft.costs.put("a", 0.9);
        assertThat(draft.verdict().faults()).containsExactly("the cost of a is 1.0, not 0.9");
    }

    /** Each root's slope fades to nothing, however steep it starts and however slowly it does so. */
    @ParameterizedTest
    @CsvSource({
        "x <= sqrt(z), 1e-60, 0",
        "x <= sqrt(z), 1e-60, 1e100",
        "x <= 1e12*z^0.96, 1, 0",
        "x <= 1e12*z^0.999, 1, 0"
    })
    void rejectsARayAlongWhichASlopeFades(String constraint, double start, double aside) {
        assertThat(ray(constraint, start, aside).verdict().holds()).isFalse();
    }

    /** Both problems have a finite optimum. Along so short a ray the products that would show it are zero in doubles. */
    @ParameterizedTest
    @CsvSource({"-x, 1e-5*x == 1", "1e-5*x^2 - x, x >= 0"})
    void rejectsARayThatUnderflows(String cost, String constraint) {
        Draft draft = draft("{x: free}", cost, constraint, Status.UNBOUNDED);
        draft.solution.put("x", 1e5);
        draft.ray.put("x", 1e-320);
        assertThat(draft.verdict().holds()).isFalse();
    }

    /**
     * x = z = 1 is feasible, but nothing is once one coefficient of an equality changes by 1e-9. So the claim is within
     * what a claim means, and the verifier must say what it leant on.
     */
    @Test
    void saysThatAContradictionLeansOnRounding() {
        Draft draft = draft("{x: free, z: free}", "x", "x >= 1, x == z, 2*x == 2*z", Status.INFEASIBLE);
        draft.point.putAll(Map.of("x", 0.0, "z", 0.0));
        draft.weigh("a", 0, 1);
        draft.equalities.addAll(List.of(
                new Certificate.WeightedEquality("a", 0, 2e12), new Certificate.WeightedEquality("a", 1, -1e12)));
        assertThat(draft.verdict().assumptions()).anyMatch(assumption -> assumption.contains("rounding"));
    }

    private static Draft optimum(
            String variables, String cost, String constraints, Map<String, Double> point, double objective) {
        Draft draft = draft(variables, cost, constraints, Status.OPTIMAL);
        draft.solution.putAll(point);
        draft.point.putAll(point);
        draft.objective = objective;
        draft.bound = objective;
        draft.weigh("a", Certificate.COST, 1);
        return draft;
    }

    /** A ray on which x and z grow in step, while w, which nothing uses, moves aside. */
    private static Draft ray(String constraint, double start, double aside) {
        Draft draft = draft("{x: [0, inf], z: [0, inf], w: free}", "z/2 - x", constraint, Status.UNBOUNDED);
        draft.solution.putAll(Map.of("x", 0.0, "z", start, "w", 0.0));
        draft.ray.putAll(Map.of("x", 1.0, "z", 1.0, "w", aside));
        return draft;
    }

    private static Draft draft(String variables, String cost, String constraints, Status status) {
        return new Draft(Draft.read("""
                variables: %s
                agents:
                  - name: a
                    minimize: %s
                    constraints: [%s]
                """.formatted(variables, cost, constraints)), status);
    }
}
