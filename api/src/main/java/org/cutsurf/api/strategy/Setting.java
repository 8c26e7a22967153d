package org.cutsurf.api.strategy;

import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;

/**
 * A value that users can give with {@code --set KEY=VALUE}.
 *
 * @param key in lower case, with hyphens
 * @param fallback the value if none is given
 * @param description one line on what it means
 */
public record Setting(String key, String fallback, String description) {
    /** Returns the value as it was given. */
    public String text(Settings settings) {
        return settings.values().getOrDefault(key, fallback);
    }

    /** Returns the value as a number, which must exceed a limit. */
    public double numberAbove(double limit, Settings settings) {
        double number = parse(settings);
        if (!(number > limit)) {
            throw refusal("a number above " + limit, settings);
        }
        return number;
    }

    /** Returns the value as a whole number of at least 1; {@code 1e7} and {@code inf} are allowed. */
    public long count(Settings settings) {
        double number = parse(settings);
        if (!(number >= 1) || number != Math.rint(number)) {
            throw refusal("a whole number of at least 1", settings);
        }
        return (long) number;
    }

    private double parse(Settings settings) {
        String text = text(settings);
        try {
            return text.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private BadInputException refusal(String wanted, Settings settings) {
        return new BadInputException(
                "the setting '" + key + "' must be " + wanted + ", but is '" + text(settings) + "'");
    }
}
