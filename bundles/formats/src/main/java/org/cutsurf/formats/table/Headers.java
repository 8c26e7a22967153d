package org.cutsurf.formats.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutsurf.formats.text.Typography;

/** What headers mean, however they are spelt. */
final class Headers {
    /** A bracket opens a unit, as in "power [MW]" and "load (1000 t)", unless it holds an index. */
    private static final Pattern UNIT = Pattern.compile("(?s)(?<=.)[(\\[](?![\\d, ]*+[)\\]]).+");

    /** Digits alone may be a unit too, as in "load (1000)", unless they are written as a formula's index is. */
    private static final Pattern UNIT_OF_DIGITS = Pattern.compile("(?s)(?<=.)(?:\\(| \\[).+");

    private static final Pattern IGNORED = Pattern.compile("[\\p{javaWhitespace}_\\-\\[\\]()#]");

    private static final Set<String> OF_LABELS = Set.of(
            "id",
            "index",
            "no",
            "no.",
            "nr",
            "nr.",
            "row",
            "name",
            "label",
            "case",
            "scenario",
            "scénario",
            "szenario",
            "escenario",
            "cenário",
            "сценарий",
            "unnamed:0");

    private static final Set<String> OF_NOTES = Set.of(
            "note",
            "notes",
            "comment",
            "comments",
            "remark",
            "remarks",
            "description",
            "unit",
            "bemerkung",
            "kommentar");

    private Headers() {}

    /** Returns what a header and a name have in common if they match: "Max power (MW)" and max_power do. */
    static String keyOf(String header) {
        return without(UNIT, header);
    }

    /** Returns the key under which a header matches a name that no other header does. */
    static String looseKeyOf(String header) {
        return without(UNIT_OF_DIGITS, header);
    }

    /** Tells whether a header says that its column only labels the rows. */
    static boolean isOfLabels(String header) {
        return header.equals("#") || OF_LABELS.contains(keyOf(header));
    }

    static boolean isOfNotes(String header) {
        return OF_NOTES.contains(keyOf(header));
    }

    private static String without(Pattern unit, String header) {
        String plain = Typography.toAscii(header).toLowerCase(Locale.ROOT);
        return IGNORED.matcher(unit.matcher(plain).replaceFirst("")).replaceAll("");
    }
}
