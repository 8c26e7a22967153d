package org.cutsurf.api.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;

/** What the summary, the report and any other {@link Reporter} should say alike about a result. */
public final class Presentation {
    /** A value this far below both 1 and the largest other one is taken for rounding. */
    private static final double ROUNDING = 1e-13;

    /** The members of a family share their unit, so there the eight digits that people are shown suffice. */
    private static final double ROUNDING_IN_FAMILY = 1e-8;

    /** An interior-point method ends about this near to a bound of zero, and not on it. */
    private static final double MINOR = 1e-5;

    private Presentation() {}

    /** Returns {@code "x"} for {@code "x[2,3]"}, and a name without an index as it is. */
    public static String familyOf(String name) {
        int bracket = name.indexOf('[');
        return bracket > 0 && name.endsWith("]") ? name.substring(0, bracket) : name;
    }

    /** Returns values as a person wants to read them, with 0 for those that are only rounding, such as -2.5e-19. */
    public static Map<String, Double> withoutNoise(Map<String, Double> values) {
        Map<String, Double> largestInFamily = new HashMap<>();
        double largest = 0;
        for (Map.Entry<String, Double> entry : values.entrySet()) {
            double size = Math.min(1, Math.abs(entry.getValue()));
            largest = Math.max(largest, size);
            if (entry.getKey().endsWith("]")) {
                largestInFamily.merge(familyOf(entry.getKey()), size, Math::max);
            }
        }
        Map<String, Double> shown = new LinkedHashMap<>(values);
        double floor = ROUNDING * largest;
        shown.replaceAll((name, value) -> {
            double noise = Math.max(floor, ROUNDING_IN_FAMILY * largestInFamily.getOrDefault(familyOf(name), 0.0));
            return Math.abs(value) < noise ? 0 : value;
        });
        return shown;
    }

    /** Tells whether a value is so small, by itself and beside the largest, that two digits of it are enough. */
    public static boolean isMinor(double value, double largest) {
        return Math.abs(value) < MINOR * Math.min(1, largest);
    }

    /** Returns a result for showing, whose solution and ray lack the shared variables that are only auxiliary. */
    public static Result withoutAuxiliary(Problem problem, Result result) {
        List<String> auxiliary = problem.variables().stream()
                .filter(Variable::auxiliary)
                .map(Variable::name)
                .toList();
        if (auxiliary.isEmpty()) {
            return result;
        }
        Map<String, Double> solution = new LinkedHashMap<>(result.solution());
        Map<String, Double> ray = new LinkedHashMap<>(result.ray());
        Map<String, Interval> workingBound = new LinkedHashMap<>(result.workingBound());
        Stream.of(solution, ray, workingBound).forEach(named -> auxiliary.forEach(named::remove));
        return new Result(
                result.problem(),
                result.status(),
                result.message(),
                result.sense(),
                result.objective(),
                result.bound(),
                result.convexity(),
                solution,
                result.spread(),
                workingBound,
                result.agents(),
                result.constraints(),
                result.conflict(),
                ray,
                result.effort(),
                result.strategies(),
                result.history(),
                result.certificate(),
                result.totals(),
                result.variation());
    }

    /** Tells whether anything in a problem is uncertain, so that robustness may have a price. */
    public static boolean isUncertain(Problem problem) {
        return problem.agents().stream()
                .flatMap(agent -> Stream.concat(agent.cost().stream(), agent.constraints().stream()))
                .anyMatch(function -> !function.isCertain());
    }

    /** Returns the objective, or 0 for an optimum that its bound cannot tell from zero; NaN if there is none. */
    public static double objectiveWithoutNoise(Result result) {
        double objective = result.objective().orElse(Double.NaN);
        boolean straddles = Math.signum(objective) * Math.signum(result.bound().orElse(Double.NaN)) <= 0;
        return result.status() == Status.OPTIMAL && straddles && Math.abs(objective) <= Settings.DEFAULT.allowedGap(0)
                ? 0
                : objective;
    }

    /** Returns the working bounds of the shared variables, and then of the private ones that users declared. */
    public static List<Map.Entry<String, Interval>> workingBounds(Result result) {
        List<Map.Entry<String, Interval>> ranges =
                new ArrayList<>(result.workingBound().entrySet());
        for (Result.AgentReport agent : result.agents()) {
            agent.own().workingBound().entrySet().stream()
                    .filter(range -> !agent.own().auxiliary().containsKey(range.getKey()))
                    .forEach(ranges::add);
        }
        return ranges;
    }

    /** Tells whether the working bounds only absorb slopes that are rounding, so that they do not narrow the claim. */
    public static boolean leansOnlyByRounding(Result result) {
        return (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE)
                && result.certificate().filter(Certificate::unitFree).isPresent();
    }

    /** Returns a rule's slopes that are more than rounding, the steepest first. */
    private static List<Map.Entry<String, Double>> steepestSlopes(Result.Rule rule) {
        return withoutNoise(rule.slopes()).entrySet().stream()
                .filter(slope -> slope.getValue() != 0)
                .sorted(Comparator.comparingDouble(slope -> -Math.abs(slope.getValue())))
                .toList();
    }

    /** Returns how strongly a rule reacts: the sum of the sizes of its slopes. */
    public static double steepness(Result.Rule rule) {
        return rule.slopes().values().stream().mapToDouble(Math::abs).sum();
    }

    /** Writes a rule as {@code 3 + 0.5*demand[1] + ...}, with the steepest of its slopes. */
    public static String formula(Result.Rule rule, int mostSlopes, DoubleFunction<String> number) {
        List<Map.Entry<String, Double>> slopes = steepestSlopes(rule);
        StringBuilder formula = new StringBuilder(number.apply(rule.constant()));
        slopes.stream()
                .limit(mostSlopes)
                .forEach(slope -> formula.append(slope.getValue() < 0 ? " - " : " + ")
                        .append(number.apply(Math.abs(slope.getValue())))
                        .append('*')
                        .append(slope.getKey()));
        return slopes.size() > mostSlopes
                ? formula + " + " + (slopes.size() - mostSlopes) + " more"
                : formula.toString();
    }
}
