package org.cutsurf.formats.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

    /** Items that follow one another with a comma and no blank. */
    private record Run(Scalar first, String text) {}

    private TypedCommas() {}

    static void refuse(List<Node> items) {
        List<Run> runs = new ArrayList<>();
        boolean spaced = false;
        int start = 0;
        for (int k = 1; k <= items.size(); k++) {
            int gap = k < items.size() ? gap(items.get(k - 1), items.get(k)) : 0;
            spaced |= gap > 1;
            if (gap != 1) {
                if (k - start > 1) {
                    runs.add(run(items.subList(start, k)));
                }
                start = k;
            }
        }
        boolean thousands =
                runs.stream().allMatch(run -> THOUSANDS.matcher(run.text()).matches());
        // One comma without a blank between small numbers is more likely haste than a decimal comma.
        boolean decimals = runs.size() > 1
                && runs.stream().allMatch(run -> DECIMAL.matcher(run.text()).matches());
        for (Run run : runs) {
            if ((spaced && (thousands || decimals))
                    || LEADING_ZERO.matcher(run.text()).find()) {
                throw run.first()
                        .error(Wording.quoted(run.text()) + " is split at each comma; write numbers with a decimal "
                                + "point and no marks for thousands, and a blank after each comma between two of them");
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

    private static Run run(List<Node> items) {
        List<Scalar> scalars = items.stream().map(Scalar.class::cast).toList();
        return new Run(
                scalars.get(0),
                String.join(",", scalars.stream().map(Scalar::text).toList()));
    }
}
