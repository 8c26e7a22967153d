package org.cutsurf.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutsurf.api.problem.Coupling;

/**
 * The limit that a constraint such as {@code load[t] <= 90 for t = 3} puts on one total.
 *
 * @param total its name, such as {@code load[3]}
 * @param level the other side's value at the decision
 * @param price the constraint's; NaN if there is none
 */
record TotalLimit(String total, double level, double price) {
    private static final Pattern COMPARISON =
            Pattern.compile("(.+?)(<=|>=|==|≤|≥)(.+?)(?: for (\\w+ = -?\\d+(?:, \\w+ = -?\\d+)*))?");
    private static final Pattern ELEMENT = Pattern.compile("([\\p{L}\\w]+)(\\[[-\\w,]+\\])?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\w]+");

    /** A coupling names its totals only in its text. It gives a limit if one stands alone on a side, and no other appears. */
    static Optional<TotalLimit> of(Coupling coupling, double[] shared, Set<String> families, double price) {
        Matcher text = COMPARISON.matcher(coupling.text());
        if (!text.matches()
                || WORD.matcher(text.group(1) + " " + text.group(3))
                                .results()
                                .filter(word -> families.contains(word.group()))
                                .count()
                        != 1) {
            return Optional.empty();
        }
        boolean leftIsSmaller = !text.group(2).equals(">=") && !text.group(2).equals("≥");
        for (boolean left : new boolean[] {true, false}) {
            Matcher side = ELEMENT.matcher(text.group(left ? 1 : 3).replace(" ", ""));
            if (side.matches() && families.contains(side.group(1))) {
                String name = side.group(1)
                        + substituted(
                                Objects.requireNonNullElse(side.group(2), ""),
                                Objects.requireNonNullElse(text.group(4), ""));
                double common = coupling.common().value(shared);
                return Optional.of(new TotalLimit(name, left == leftIsSmaller ? 0 - common : common, price));
            }
        }
        return Optional.empty();
    }

    /** Turns "[t]" and "t = 3" into "[3]". */
    private static String substituted(String indices, String assignments) {
        Map<String, String> values = new HashMap<>();
        for (String assignment : assignments.split(", ", -1)) {
            String[] sides = assignment.split(" = ", -1);
            values.put(sides[0], sides[sides.length - 1]);
        }
        return WORD.matcher(indices).replaceAll(index -> values.getOrDefault(index.group(), index.group()));
    }
}
