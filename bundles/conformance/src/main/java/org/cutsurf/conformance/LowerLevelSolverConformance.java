package org.cutsurf.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.cutsurf.api.strategy.WorstCases;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a {@link LowerLevelSolver} owes.
 *
 * <p>No case is skipped. A function that the solver does not {@link #treats treat} may be refused or answered badly,
 * but what the solver says of it must still be true.
 */
public abstract class LowerLevelSolverConformance extends StrategyConformance<LowerLevelSolver> {
    /** The maximiser jumps from each of these to the next, which shows up state that outlives a decision. */
    private static final double[][] DECISIONS = {{1, 0.5}, {0.25, -0.75}, {2, 1}, {0.5, 0}, {1, 0.5}};

    /** The error of a closed form that is evaluated in floating point. */
    private static final double ROUNDING = 1e-13;

    /** How near a maximum a peak or a threshold must come: about the margin of a solve at the default gap. */
    private static final double ACCURACY = 1e-6;

    /** Creates the suite. */
    protected LowerLevelSolverConformance() {
        super(Kind.LLP);
    }

    /** Tells whether the solver is meant to find this function's maximum. */
    protected boolean treats(KnownMaximum known) {
        return true;
    }

    /** Tells whether the solver proves upper bounds for the functions that it treats. */
    protected boolean proves() {
        return true;
    }

    /** Peaks lie in the set, carry their true values and come highest first; no bound is below the maximum. */
    @ParameterizedTest
    @EnumSource
    public void saysNothingFalse(KnownMaximum known) {
        prepareOrRefuse(known).ifPresent(maximizer -> {
            for (double[] decision : DECISIONS) {
                double[] x = decision.clone();
                WorstCases found = maximizer.search(x);
                assertTruthful(known, decision, found);
                for (double threshold : new double[] {known.maximumAt(x) - ACCURACY, known.maximumAt(x) + 1}) {
                    assertTruthful(known, decision, maximizer.prove(x, found, threshold, () -> true));
                    assertTruthful(known, decision, maximizer.prove(x, found, threshold, () -> false));
                }
                assertThat(x).as("the caller's decision").containsExactly(decision);
            }
        });
    }

    /** A threshold just below the maximum is refuted by a peak, and one just above it is proven. */
    @ParameterizedTest
    @EnumSource
    public void decidesWhatItTreats(KnownMaximum known) {
        prepareOrRefuse(known).filter(maximizer -> treats(known)).ifPresent(maximizer -> {
            for (double[] x : DECISIONS) {
                double below = known.maximumAt(x) - ACCURACY;
                double above = known.maximumAt(x) + ACCURACY;
                assertThat(decide(maximizer, x, below).worst().value())
                        .as("the highest peak at %s", Arrays.toString(x))
                        .isGreaterThan(below);
                if (proves()) {
                    assertThat(decide(maximizer, x, above).upperBound())
                            .as("the bound at %s", Arrays.toString(x))
                            .isLessThanOrEqualTo(above);
                }
            }
        });
    }

    /** One instance serves many functions at once, and none disturbs another. */
    @Test
    public void servesSeveralThreadsAtOnce() {
        LowerLevelSolver solver = strategy();
        List<KnownMaximum> treated =
                Stream.of(KnownMaximum.values()).filter(this::treats).toList();
        assertThat(treated).as("the functions that it treats").isNotEmpty();
        List<Double> alone = treated.stream()
                .map(known -> highestPeak(solver.prepare(known.function(), settings())))
                .toList();
        List<LowerLevelSolver.Maximizer> prepared =
                Threads.atOnce(treated, known -> solver.prepare(known.function(), settings()));
        assertThat(Threads.atOnce(prepared, LowerLevelSolverConformance::highestPeak))
                .as("the peaks found side by side")
                .isEqualTo(alone);
    }

    private Optional<LowerLevelSolver.Maximizer> prepareOrRefuse(KnownMaximum known) {
        RobustFunction function = known.function();
        try {
            LowerLevelSolver.Maximizer maximizer = strategy().prepare(function, settings());
            // Whether a function suits a solver can depend on the decision, so a refusal may come late.
            maximizer.search(DECISIONS[0]);
            return Optional.of(maximizer);
        } catch (BadInputException refusal) {
            assertThat(treats(known))
                    .as("refused a function that it treats: %s", refusal)
                    .isFalse();
            assertThat(refusal.getMessage()).as("the reason for refusing").isNotBlank();
            return Optional.empty();
        }
    }

    private static double highestPeak(LowerLevelSolver.Maximizer maximizer) {
        return maximizer.search(DECISIONS[0]).worst().value();
    }

    private static WorstCases decide(LowerLevelSolver.Maximizer maximizer, double[] x, double threshold) {
        return maximizer.prove(x, maximizer.search(x), threshold, () -> false);
    }

    private static void assertTruthful(KnownMaximum known, double[] x, WorstCases found) {
        RobustFunction function = known.function();
        assertThat(found.upperBound())
                .as("the upper bound at %s", Arrays.toString(x))
                .isGreaterThanOrEqualTo(known.maximumAt(x) - ROUNDING);
        assertThat(found.peaks())
                .as("the peaks, highest first")
                .isNotEmpty()
                .isSortedAccordingTo(Comparator.comparingDouble(Peak::value).reversed());
        for (Peak peak : found.peaks()) {
            assertThat(function.uncertainty().contains(peak.scenario()))
                    .as("%s lies in the set", Arrays.toString(peak.scenario()))
                    .isTrue();
            assertThat(peak.value())
                    .as("the value at %s", Arrays.toString(peak.scenario()))
                    .isCloseTo(function.function().value(x, peak.scenario()), within(ROUNDING));
        }
    }
}
