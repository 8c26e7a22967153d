package org.cutsurf.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Sense;

/** Numbers, names and lists as a reader wants them. The result file has all the digits. */
public final class Format {
    /** Enough to show a relative gap of 1e-6. */
    private static final int DIGITS = 7;

    private static final int BRIEF_DIGITS = 4;
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_FORMULA = 160;
    private static final int MOST_ASSIGNMENTS = 6;

    private Format() {}

    /** Writes a number of the answer. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** Writes a number of the answer, or nothing. */
    public static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "";
    }

    /** Writes a bound, rounded away from the objective so that it is still one. */
    public static String bound(double bound, Sense sense) {
        MathContext outwards =
                new MathContext(DIGITS, sense == Sense.MINIMIZE ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return number(
                Double.isFinite(bound)
                        ? BigDecimal.valueOf(bound).round(outwards).doubleValue()
                        : bound);
    }

    /** Writes a number of which only the size matters. */
    public static String brief(double value) {
        return number(value, BRIEF_DIGITS);
    }

    /** Writes a number to so many significant digits, with an exponent only if it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return -4 <= exponent && exponent < DIGITS
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Writes a share, such as 0.018, as "1.8%". */
    public static String percent(double share) {
        return number(100 * share, Math.abs(share) < 1 ? 2 : 3) + "%";
    }

    /** Writes a whole number with its thousands marked. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Writes "1 agent" or "10,000 agents". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Shortens a name that would swamp its line. */
    public static String name(String name) {
        return shortened(name, LONGEST_NAME);
    }

    /** Names the owner of a constraint. */
    public static String owner(String agent) {
        return agent.isEmpty() ? "all agents" : name(agent);
    }

    /** Shortens a formula in its middle, since its end says what it is compared with. */
    public static String formula(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_FORMULA) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, LONGEST_FORMULA * 2 / 3)) + " … "
                + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_FORMULA / 4));
    }

    /** Cuts a text short. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** Writes "y = 0.66, z = 1"; of many values, those of the greatest size. */
    public static String assignments(Map<String, Double> values) {
        List<Map.Entry<String, Double>> entries =
                new ArrayList<>(Presentation.withoutNoise(values).entrySet());
        if (values.size() > MOST_ASSIGNMENTS) {
            entries.removeIf(entry -> entry.getValue() == 0);
            entries.sort(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())));
        }
        String shown = entries.stream()
                .limit(MOST_ASSIGNMENTS)
                .map(entry -> name(entry.getKey()) + "\u00A0=\u00A0" + brief(entry.getValue()))
                .collect(Collectors.joining(", "));
        if (entries.size() > MOST_ASSIGNMENTS) {
            return shown + " and " + count(values.size() - MOST_ASSIGNMENTS) + " more";
        }
        return entries.size() == values.size() ? shown : entries.isEmpty() ? "all 0" : shown + ", all others 0";
    }

    /** Turns a message into a sentence. Its first word may be a user's name, so its case stays. */
    public static String sentence(String message) {
        return message.endsWith(".") ? message : message + ".";
    }
}
