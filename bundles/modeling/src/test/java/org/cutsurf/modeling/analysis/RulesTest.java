package org.cutsurf.modeling.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.modeling.analysis.Setting.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule's verdicts at the edges of its conditions, judged by the definition of convexity. */
class RulesTest {
    /** Raise it with {@code -Dcutsurf.formulas=...} after changing a rule. */
    private static final int FORMULAS = Integer.getInteger("cutsurf.formulas", 100);

    /** Either side of the conditions must come up so often, or the generator has missed the edge. */
    private static final int LEAST_ON_EACH_SIDE = 3;

    @ParameterizedTest
    @EnumSource
    void provesNothingThatLiesAboveAChord(Rule rule) {
        Random random = new Random(rule.name().hashCode());
        List<String> falseClaims = new ArrayList<>();
        int proven = 0;
        int notConvex = 0;
        for (String text : formulas(rule, FORMULAS, random)) {
            Verdict verdict = Setting.USUAL.verdict(text);
            if (verdict == Verdict.PROVEN) {
                Setting.USUAL.pointAboveAChord(text, random).ifPresent(falseClaims::add);
            }
            proven += verdict == Verdict.PROVEN ? 1 : 0;
            notConvex += verdict == Verdict.NOT_CONVEX ? 1 : 0;
        }
        assertThat(falseClaims).isEmpty();
        assertThat(proven).as("proven").isGreaterThanOrEqualTo(LEAST_ON_EACH_SIDE);
        assertThat(notConvex).as("refuted").isGreaterThanOrEqualTo(LEAST_ON_EACH_SIDE);
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameVerdictInAnyUnits(Rule rule) {
        Random random = new Random(rule.name().hashCode() + 1);
        List<String> changed = new ArrayList<>();
        for (String text : formulas(rule, FORMULAS / 5, random)) {
            Verdict verdict = Setting.USUAL.verdict(text);
            Setting.Rescaled rescaled = Setting.USUAL.rescaled(text, random);
            if (rescaled.verdict() != verdict) {
                changed.add(text + " is " + verdict + ", but " + rescaled);
            }
        }
        assertThat(changed).isEmpty();
    }

    /** What is convex without bounds is convex within any, so adding them must not lose the proof. */
    @ParameterizedTest
    @EnumSource
    void keepsAProofWhateverBoundsItDoesNotNeed(Rule rule) {
        Random random = new Random(rule.name().hashCode() + 2);
        for (String text : formulas(rule, FORMULAS / 10, random)) {
            if (Setting.USUAL.verdict(text) == Verdict.PROVEN) {
                Setting bounded = Setting.USUAL.within(Math.pow(10, random.nextInt(1, 19)));
                assertThat(bounded.verdict(text)).as("%s in %s", text, bounded).isEqualTo(Verdict.PROVEN);
            }
        }
    }

    /** Proofs are made of a rewritten graph, and that is also the one that is solved. */
    @ParameterizedTest
    @EnumSource(names = {"MAXIMUM", "NORM", "ROOT_OF_SQUARES", "LOG_SUM_EXP", "SIGMOID", "HUBER"})
    void rewritesNothingIntoAnotherFunction(Rule rule) {
        Random random = new Random(rule.name().hashCode() + 3);
        int compared = 0;
        for (String text : formulas(rule, FORMULAS / 3, random)) {
            Optional<RobustFunction> compiled = Setting.USUAL.admitted(text);
            Map<String, Interval> point = Setting.USUAL.point(random);
            Interval expected = new Formula(text).at(point);
            if (compiled.isPresent() && expected.isFinite()) {
                double[] scenario = Setting.scenario(compiled.get(), point);
                double value = compiled.get().function().value(Setting.USUAL.decision(point), scenario);
                double slack = 1e-10 * (1 + expected.magnitude());
                assertThat(value).as(text).isBetween(expected.lower() - slack, expected.upper() + slack);
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(LEAST_ON_EACH_SIDE);
    }

    private static List<String> formulas(Rule rule, int count, Random random) {
        return Stream.generate(() -> rule.write(random)).limit(count).distinct().toList();
    }
}
