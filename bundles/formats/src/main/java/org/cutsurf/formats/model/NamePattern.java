package org.cutsurf.formats.model;

/**
 * A name in which {@code *} stands for any characters and {@code ?} for one. Brackets stand for themselves, since
 * models' names are full of them.
 *
 * @param text as the user wrote it
 */
record NamePattern(String text) {
    /** Only the last star is ever retried, so no pattern takes exponential time, as a regular expression can. */
    boolean matches(String name) {
        int here = 0;
        int there = 0;
        int afterStar = -1;
        int retry = 0;
        while (there < name.length()) {
            if (text.startsWith("*", here)) {
                afterStar = ++here;
                retry = there;
            } else if (text.startsWith("?", here)) {
                here++;
                there = name.offsetByCodePoints(there, 1);
            } else if (here < text.length() && text.charAt(here) == name.charAt(there)) {
                here++;
                there++;
            } else if (afterStar >= 0) {
                here = afterStar;
                there = ++retry;
            } else {
                return false;
            }
        }
        while (text.startsWith("*", here)) {
            here++;
        }
        return here == text.length();
    }
}
