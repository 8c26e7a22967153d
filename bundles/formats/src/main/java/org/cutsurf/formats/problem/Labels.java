package org.cutsurf.formats.problem;

import org.cutsurf.formats.text.Place;
import org.cutsurf.formats.text.Wording;

/** The names of problems and agents, which may be any text that can be shown on one line. */
final class Labels {
    private Labels() {}

    /** Returns a name with each run of spaces, tabs and line breaks as one space. */
    static String of(String text, Place place) {
        StringBuilder label = new StringBuilder();
        for (char character : text.strip().toCharArray()) {
            if (Character.isWhitespace(character)) {
                label.append(label.charAt(label.length() - 1) == ' ' ? "" : " ");
            } else if (Character.isISOControl(character)) {
                throw place.error("the name " + Wording.quoted(text) + " holds a control character");
            } else {
                label.append(character);
            }
        }
        if (label.isEmpty()) {
            throw place.error("the name is empty");
        }
        return label.toString();
    }
}
