package org.cutsurf.commands.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Settings;
import org.cutsurf.api.io.Presentation;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variation;

/** Numbers as a person reads them, the same in every locale. */
final class Figures {
    /** Enough to tell an objective from its bound at the default gap. */
    static final int FULL = 8;

    /** For prices and scenarios, which are less accurate than the objective. */
    static final int BRIEF = 4;

    /** For gaps and times, of which only the size matters. */
    static final int ROUGH = 2;

    private static final int MOST_COMPONENTS = 4;
    private static final int NAME_WIDTH = 24;
    private static final int TITLE_WIDTH = 60;

    private Figures() {}

    /** Rounds to significant digits, with an exponent only where plain digits would be hard to count. */
    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : (value > 0 ? "inf" : "-inf");
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 9) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Rounds a bound away from the objective, so that what is shown is still a bound. */
    static String bound(double bound, Sense sense) {
        MathContext outwards =
                new MathContext(FULL, sense == Sense.MINIMIZE ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return number(
                Double.isFinite(bound)
                        ? BigDecimal.valueOf(bound).round(outwards).doubleValue()
                        : bound,
                FULL);
    }

    /** Returns the name of a problem, short enough to head a page. */
    static String title(String problem) {
        return Text.shorten(problem, TITLE_WIDTH);
    }

    /** Returns "1 round" or "12,000 rounds". */
    static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int end = digits.length() - 3; end > 0; end -= 3) {
            digits.insert(end, ',');
        }
        return digits.toString();
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 10) {
            return number(seconds, ROUGH) + " s";
        }
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    /** Returns the gap as the solver measures it. */
    static String gap(double objective, double bound) {
        double scale = Settings.DEFAULT.allowedGap(objective) / Settings.DEFAULT.gap();
        return number(Math.abs(objective - bound) / scale, ROUGH);
    }

    /** Returns "y = 0.5, z = 1", or of a long scenario the first values that are not zero. */
    static String scenario(Map<String, Double> scenario) {
        List<String> components = new ArrayList<>();
        List<Map.Entry<String, Double>> values =
                new ArrayList<>(Presentation.withoutNoise(scenario).entrySet());
        if (values.size() > MOST_COMPONENTS) {
            values.sort(Comparator.comparing(value -> value.getValue() == 0));
        }
        for (Map.Entry<String, Double> component : values) {
            if (components.size() == MOST_COMPONENTS - 1 && scenario.size() > MOST_COMPONENTS) {
                components.add(grouped(scenario.size() - components.size()) + " more");
                break;
            }
            components.add(name(component.getKey()) + " = " + number(component.getValue(), BRIEF));
        }
        return String.join(", ", components);
    }

    /** Returns the options that gave a model its uncertainty, as a clause. */
    static String variation(Variation variation) {
        String budget = variation.budget().isPresent()
                ? ", with a budget of " + number(variation.budget().getAsDouble(), FULL) + " in each row"
                : "";
        return "the inequalities' coefficients vary by " + number(100 * variation.share(), FULL) + "%" + budget;
    }

    static String name(String name) {
        return Text.shorten(name, NAME_WIDTH);
    }
}
