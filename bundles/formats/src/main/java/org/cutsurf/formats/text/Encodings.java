package org.cutsurf.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Tells a file's encoding from its bytes.
 *
 * <p>Unicode shows itself. A Windows code page does not, so what is neither the machine's own page nor plausible as
 * Western European becomes {@link #UNREADABLE}: harmless in a comment, and refused where it would be used.
 */
final class Encodings {
    static final char UNREADABLE = '\uFFFD';

    /** What Western European text holds beyond ASCII, apart from accented letters. */
    private static final String WESTERN_SIGNS = "\u00A0€£¥¢§©®™°²³µ±×÷·•½¼¾‰«»‘’“”„–—…¿¡ºª´ŒœŠšŽž";

    /** Western words have at most this many such characters in a row, as in "größe"; other scripts have little else. */
    private static final int LONGEST_WESTERN_RUN = 3;

    private Encodings() {}

    /** Tells UTF-16 and UTF-32 from a file's first bytes. In all else, a line ends with the bytes of ASCII. */
    static Optional<Charset> wide(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int evenZeros = zerosFrom(0, bytes);
        int oddZeros = zerosFrom(1, bytes);
        if (Math.abs(evenZeros - oddZeros) > bytes.length / 4) {
            return Optional.of(evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    static String decode(byte[] bytes) {
        return wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> decodeNarrow(bytes));
    }

    static String decodeNarrow(byte[] bytes) {
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return unicode.indexOf(UNREADABLE) < 0 || isMostlyReadable(unicode) ? unicode : fromCodePage(bytes);
    }

    private static String fromCodePage(byte[] bytes) {
        String own = System.getProperty("native.encoding", "");
        if (System.getProperty("os.name", "").startsWith("Windows") && !own.equals("UTF-8") && !own.isEmpty()) {
            return new String(bytes, Charset.forName(own));
        }
        String western = new String(bytes, Charset.forName("windows-1252"));
        return isPlausible(western) ? western : new String(bytes, StandardCharsets.US_ASCII);
    }

    private static boolean isPlausible(String western) {
        int run = 0;
        for (int k = 0; k < western.length(); k++) {
            char character = western.charAt(k);
            run = character < 0x80 || character == '\u00A0' ? 0 : run + 1;
            boolean usual = character < 0x80 || ('À' <= character && character <= 'ÿ');
            if (run > LONGEST_WESTERN_RUN || (!usual && WESTERN_SIGNS.indexOf(character) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Tells UTF-8 with a stray byte from a code page, whose bytes seldom happen to form a character. */
    private static boolean isMostlyReadable(String unicode) {
        long unreadable =
                unicode.chars().filter(character -> character == UNREADABLE).count();
        long beyondAscii =
                unicode.chars().filter(character -> character >= 0x80).count();
        return 4 * unreadable <= beyondAscii;
    }

    private static int zerosFrom(int first, byte[] bytes) {
        int zeros = 0;
        for (int k = first; k < bytes.length; k += 2) {
            zeros += bytes[k] == 0 ? 1 : 0;
        }
        return zeros;
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        for (int k = 0; k < mark.length; k++) {
            if (k >= bytes.length || (bytes[k] & 0xFF) != mark[k]) {
                return false;
            }
        }
        return true;
    }
}
