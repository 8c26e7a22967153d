package org.cutsurf.formats.text;

/** The signs that word processors and East Asian keyboards put in place of ASCII ones. */
public final class Typography {
    private static final char FIRST_FULL_WIDTH = '\uFF01';
    private static final char LAST_FULL_WIDTH = '\uFF5E';

    /** The minus sign, the en dash, and the hyphens and the figure dash. */
    private static final String MINUS_SIGNS = "\u2212\u2013\u2010\u2011\u2012";

    private Typography() {}

    /** Replaces minus signs and full-width forms one for one, so that offsets into the text stay valid. */
    public static String toAscii(String text) {
        char[] characters = null;
        for (int k = 0; k < text.length(); k++) {
            char plain = toAscii(text.charAt(k));
            if (plain != text.charAt(k)) {
                characters = characters == null ? text.toCharArray() : characters;
                characters[k] = plain;
            }
        }
        return characters == null ? text : new String(characters);
    }

    private static char toAscii(char character) {
        if (FIRST_FULL_WIDTH <= character && character <= LAST_FULL_WIDTH) {
            return (char) (character - FIRST_FULL_WIDTH + '!');
        }
        return character >= 0x80 && MINUS_SIGNS.indexOf(character) >= 0 ? '-' : character;
    }
}
