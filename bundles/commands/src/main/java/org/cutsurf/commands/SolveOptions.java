package org.cutsurf.commands;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Variation;

/** Turns options and configuration into {@link Settings}. */
final class SolveOptions {
    /** A longer limit, about 30 years, is no limit, and would overflow a count of nanoseconds. */
    private static final double LONGEST_SECONDS = 1e9;

    private static final double NANOS_PER_SECOND = 1e9;

    private SolveOptions() {}

    /** Returns the defaults under a configuration. Its other keys are the solver's to read. */
    static Settings configured(Map<String, ?> configuration) {
        Settings settings = Settings.DEFAULT;
        String method = Objects.toString(configuration.get("method"), "").strip();
        if (!method.isEmpty()) {
            settings = settings.withMethod(method);
        }
        String gap = Objects.toString(configuration.get("gap"), "").strip();
        return gap.isEmpty() ? settings : settings.withGap(number("'gap' in the configuration org.cutsurf", gap));
    }

    static Settings read(Arguments arguments, Settings defaults) {
        Settings settings = defaults.withMethod(arguments.value(Flag.METHOD).orElse(defaults.method()));
        if (arguments.has(Flag.GAP)) {
            settings = settings.withGap(number(Flag.GAP.toString(), arguments.required(Flag.GAP)));
        }
        if (arguments.has(Flag.TIME_LIMIT)) {
            double seconds = number(Flag.TIME_LIMIT.toString(), arguments.required(Flag.TIME_LIMIT));
            if (seconds < LONGEST_SECONDS) {
                settings = settings.withTimeLimit(Duration.ofNanos((long) (seconds * NANOS_PER_SECOND)));
            }
        }
        for (Map.Entry<String, String> use : pairs(arguments, Flag.USE).entrySet()) {
            settings = settings.use(use.getKey(), use.getValue());
        }
        for (Map.Entry<String, String> value : pairs(arguments, Flag.SET).entrySet()) {
            settings = settings.set(value.getKey(), value.getValue());
        }
        return settings;
    }

    /** The percent sign is required, since 0.1 alone could mean a tenth or a thousandth. */
    static Optional<Variation> variation(Arguments arguments) {
        if (!arguments.has(Flag.VARY)) {
            if (arguments.has(Flag.BUDGET)) {
                throw arguments.misuse(Flag.BUDGET + " needs " + Flag.VARY.usage());
            }
            return Optional.empty();
        }
        String share = arguments.required(Flag.VARY).strip();
        if (!share.endsWith("%")) {
            throw arguments.misuse(Flag.VARY + " takes a percentage such as 0.1%, but got '" + share + "'");
        }
        double percent = number(
                Flag.VARY.toString(), share.substring(0, share.length() - 1).strip());
        OptionalDouble budget = arguments.has(Flag.BUDGET)
                ? OptionalDouble.of(number(Flag.BUDGET.toString(), arguments.required(Flag.BUDGET)))
                : OptionalDouble.empty();
        // In decimal, so that 0.07% is recorded as 0.0007 and not as its neighbour.
        double fraction = Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
        return Optional.of(new Variation(fraction, budget));
    }

    /** Of two values for one key the later wins, so that a script's options can be overridden by appending. */
    private static Map<String, String> pairs(Arguments arguments, Flag flag) {
        Map<String, String> pairs = new HashMap<>();
        for (String pair : arguments.values(flag)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw arguments.misuse("expected " + flag.usage() + ", but got '" + pair + "'");
            }
            pairs.put(sides[0].strip(), sides[1].strip());
        }
        return pairs;
    }

    /** Stricter than Java, which would read {@code 1d} (a day, perhaps) as 1. */
    private static double number(String owner, String text) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new BadInputException(owner + " must be a number, but is '" + text + "'");
        }
        return Double.parseDouble(text);
    }
}
