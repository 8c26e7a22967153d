package org.cutsurf.launcher;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares output that a manual prints with what the program prints now. */
final class Transcript {
    /** A line that stands for any lines. */
    static final String ELLIPSIS = "...";

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w\\[.])-?\\d+(,\\d{3})*(\\.\\d+)?([eE]-?\\d+)?");

    /** These tell how the solver got there, which depends on the machine and on its tuning. */
    private static final Pattern INCIDENTAL = Pattern.compile(
            "[\\d,]+ iterations?|[\\d,]+ rounds?|[\\d,]+ cuts?|[\\d.e-]+ s$|(?<=gap|by up to)( of)? +[\\d.e-]+");

    /** A gap of 1e-6 fixes an objective to six digits, but near a smooth optimum a decision to only half as many. */
    private static final double RELATIVE_TOLERANCE = 1e-3;

    private static final double ABSOLUTE_TOLERANCE = 1e-5;

    private Transcript() {}

    static boolean matches(List<String> printed, List<String> actual) {
        return align(printed, actual).isPresent();
    }

    /** Returns the actual output, with the printed ellipses wherever they still fit. */
    static List<String> refresh(List<String> printed, List<String> actual) {
        return align(printed, actual).orElse(actual);
    }

    private static Optional<List<String>> align(List<String> printed, List<String> actual) {
        if (printed.isEmpty()) {
            return actual.isEmpty() ? Optional.of(List.of()) : Optional.empty();
        }
        boolean ellipsis = printed.get(0).strip().equals(ELLIPSIS);
        if (!ellipsis && (actual.isEmpty() || !sameLine(printed.get(0), actual.get(0)))) {
            return Optional.empty();
        }
        for (int used = ellipsis ? 0 : 1; used <= (ellipsis ? actual.size() : 1); used++) {
            Optional<List<String>> rest =
                    align(printed.subList(1, printed.size()), actual.subList(used, actual.size()));
            if (rest.isPresent()) {
                String first = ellipsis ? printed.get(0) : actual.get(0);
                return Optional.of(
                        Stream.concat(Stream.of(first), rest.get().stream()).toList());
            }
        }
        return Optional.empty();
    }

    private static boolean sameLine(String printed, String actual) {
        Matcher expected = NUMBER.matcher(essence(printed));
        Matcher found = NUMBER.matcher(essence(actual));
        while (expected.find() && found.find()) {
            double number = value(expected);
            if (Math.abs(number - value(found)) > RELATIVE_TOLERANCE * Math.abs(number) + ABSOLUTE_TOLERANCE) {
                return false;
            }
        }
        return expected.replaceAll("#").equals(found.replaceAll("#"));
    }

    private static String essence(String line) {
        return INCIDENTAL.matcher(line.strip()).replaceAll("~").replaceAll(" +", " ");
    }

    private static double value(Matcher number) {
        return new BigDecimal(number.group().replace(",", "")).doubleValue();
    }
}
