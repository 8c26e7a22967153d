package org.cutsurf.formats.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/**
 * Refuses a list such as {@code [1,200, 3,050]}, which its writer sees as two numbers and YAML as four. A leading zero
 * gives that away, and so does a blank after some commas where the others could lie inside numbers.
 */
final class TypedCommas {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d+)?");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:\\.\\d{3})++),\\d+");
    private static final Pattern LEADING_ZERO =
            Pattern.compile("(?:^|,)[-+]?[1-9]\\d{0,2},0\\d\\d(?![\\d])|^[-+]?(?:0|[1-9]\\d*),0\\d+$");

    private TypedCommas() {}

    static void refuse(List<Node> items, Place list) {
        // The items that follow one another with a comma and no blank.
        List<String> runs = new ArrayList<>();
        boolean spaced = false;
        int start = 0;
        for (int k = 1; k <= items.size(); k++) {
            int gap = k < items.size() ? gap(items.get(k - 1), items.get(k)) : 0;
            spaced |= gap > 1;
            if (gap != 1) {
                if (k - start > 1) {
                    runs.add(items.subList(start, k).stream()
                            .map(item -> ((Scalar) item).text())
                            .collect(Collectors.joining(",")));
                }
                start = k;
            }
        }
        boolean thousands = runs.stream().allMatch(THOUSANDS.asMatchPredicate());
        // One comma without a blank between small numbers is more likely haste than a decimal comma.
        boolean decimals = runs.size() > 1 && runs.stream().allMatch(DECIMAL.asMatchPredicate());
        for (String run : runs) {
            if ((spaced && (thousands || decimals)) || LEADING_ZERO.matcher(run).find()) {
                throw list.error(Wording.quoted(run) + " is split at each comma; write decimals with a point and "
                        + "thousands without a mark, and put a blank after each comma between two numbers");
            }
        }
    }

    /** Returns how many characters lie between two plain values on one line, or 0. */
    private static int gap(Node left, Node right) {
        return left instanceof Scalar first
                        && right instanceof Scalar second
                        && first.plain()
                        && second.plain()
                        && first.line() == second.line()
                ? second.column() - first.column() - first.text().length()
                : 0;
    }
}
