package org.cutsurf.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How to solve a problem. Start from {@link #DEFAULT} and change what you need.
 *
 * @param method the name of a method
 * @param gap the relative gap at which an answer is optimal
 * @param timeLimit after which the solve ends with its best answer
 * @param uses strategy names by kind, such as {@code llp}, in place of the method's own choice
 * @param values the strategies' settings by key, such as {@code max-rounds}
 */
public record Settings(
        String method, double gap, Optional<Duration> timeLimit, Map<String, String> uses, Map<String, String> values) {
    /** The certified method at a gap of 1e-6, without a time limit. */
    public static final Settings DEFAULT = new Settings("certified", 1e-6, Optional.empty(), Map.of(), Map.of());

    /** An objective counts as at least this large, or no relative gap could be met near zero. */
    private static final double LEAST_OBJECTIVE = 1e-3;

    /** Copies the maps, and refuses a gap or a time limit that makes no sense. */
    public Settings {
        if (!(gap > 0 && gap < 1)) {
            throw new BadInputException("the gap must lie between 0 and 1, but is " + gap);
        }
        if (timeLimit.filter(Duration::isNegative).isPresent()) {
            throw new BadInputException("the time limit must not be negative");
        }
        uses = Map.copyOf(uses);
        values = Map.copyOf(values);
    }

    /** Returns these settings with another method. */
    public Settings withMethod(String name) {
        return new Settings(name, gap, timeLimit, uses, values);
    }

    /** Returns these settings with another relative gap. */
    public Settings withGap(double relativeGap) {
        return new Settings(method, relativeGap, timeLimit, uses, values);
    }

    /** Returns these settings with a time limit. */
    public Settings withTimeLimit(Duration limit) {
        return new Settings(method, gap, Optional.of(limit), uses, values);
    }

    /** Returns these settings with a strategy chosen, as {@code --use KIND=NAME} does. */
    public Settings use(String kind, String name) {
        return new Settings(method, gap, timeLimit, with(uses, kind, name), values);
    }

    /** Returns these settings with a value given, as {@code --set KEY=VALUE} does. */
    public Settings set(String key, String value) {
        return new Settings(method, gap, timeLimit, uses, with(values, key, value));
    }

    /** Returns how far the bound may lie from an objective that is optimal. */
    public double allowedGap(double objective) {
        return gap * Math.max(Math.abs(objective), LEAST_OBJECTIVE);
    }

    /**
     * Returns the gap to aim for. It is never more than {@link #allowedGap(double)}, and less where a typical term of
     * the cost is small, so that costs in large units are solved as well as any others.
     */
    public double allowedGap(double objective, double costUnit) {
        return gap * Math.max(Math.abs(objective), LEAST_OBJECTIVE * (costUnit < 1 ? Math.max(0, costUnit) : 1));
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> changed = new HashMap<>(map);
        changed.put(key, value);
        return changed;
    }
}
