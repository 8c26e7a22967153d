package org.cutsurf.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import org.cutsurf.api.BadInputException;

/**
 * A file's text, the same however it was saved: no byte-order mark, Unix line ends, composed accents, plain spaces.
 *
 * @param name as the user named the file
 * @param text its content
 */
public record TextFile(String name, String text) {
    /** The limit on files that people write or export; 10,000 agents written out take about 2 MB. */
    public static final int MOST_MEGABYTES = 64;

    /** Below the first combining accent, every text is already composed. */
    private static final char FIRST_COMBINING = '\u0300';

    /** Reads a file whose encoding is told from its bytes. */
    public static TextFile read(Path file) {
        return read(file, Optional.empty(), MOST_MEGABYTES);
    }

    /** Reads a file of at most the given size, in the given encoding if there is one. */
    public static TextFile read(Path file, Optional<Charset> encoding, int mostMegabytes) {
        byte[] bytes = bytesOf(file, mostMegabytes);
        if (Encodings.startsWith(bytes, 'P', 'K', 3, 4) || Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Place(file.toString(), 1, 1)
                    .error("this is a workbook or an archive, not text; save a table as CSV");
        }
        String text = encoding.isPresent() ? new String(bytes, encoding.get()) : Encodings.decode(bytes);
        return new TextFile(file.toString(), tidy(text));
    }

    /** Refuses a piece of text that is about to be used, if some of it could not be decoded. */
    public static void requireReadable(String text, Place place) {
        if (!isReadable(text)) {
            throw place.error(
                    Wording.quoted(text) + " is not Unicode, and its code page cannot be told; save the file as UTF-8");
        }
    }

    /** Tells whether all of a piece of text could be decoded. */
    public static boolean isReadable(String text) {
        return text.indexOf(Encodings.UNREADABLE) < 0;
    }

    /** Returns the place of an offset into the text. */
    public Place placeOf(int offset) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        long breaks = text.chars()
                .limit(lineStart)
                .filter(character -> character == '\n')
                .count();
        return new Place(name, (int) breaks + 1, text.codePointCount(lineStart, offset) + 1);
    }

    /** Returns the offset of a place in the text. */
    public int offsetOf(int line, int column) {
        int offset = 0;
        for (int passed = 1; passed < line; passed++) {
            int end = text.indexOf('\n', offset);
            offset = end < 0 ? text.length() : end + 1;
        }
        for (int passed = 1; passed < column && offset < text.length(); passed++) {
            offset = text.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    private static byte[] bytesOf(Path file, int mostMegabytes) {
        int most = mostMegabytes << 20;
        try (InputStream input = Files.newInputStream(file)) {
            // A pipe has no size, so the reading is bounded too.
            byte[] bytes = Files.size(file) > most ? null : input.readNBytes(most + 1);
            if (bytes == null || bytes.length > most) {
                throw unusable(file, "the file is larger than the limit of " + mostMegabytes + " MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    static BadInputException unreadable(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return unusable(file, "this is a folder, not a file");
        } else if (failure instanceof NoSuchFileException) {
            return unusable(file, "no such file");
        } else if (failure instanceof AccessDeniedException) {
            return unusable(file, "no permission to read the file");
        }
        return unusable(file, "cannot read the file: " + failure.getMessage());
    }

    static BadInputException unusable(Path file, String cause) {
        return new BadInputException(Wording.printable(file + ": " + cause));
    }

    static String tidy(String text) {
        char[] tidied = text.toCharArray();
        int length = 0;
        boolean composed = true;
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            switch (character) {
                case '\r' -> {
                    if (!text.startsWith("\n", k + 1)) {
                        tidied[length++] = '\n';
                    }
                }
                // A byte-order mark or a zero-width space.
                case '\uFEFF', '\u200B' -> {}
                // No-break, thin and ideographic spaces, as pasted from a web page or a document.
                case '\u00A0', '\u2007', '\u2009', '\u202F', '\u3000' -> tidied[length++] = ' ';
                default -> {
                    composed &= character < FIRST_COMBINING;
                    tidied[length++] = character;
                }
            }
        }
        String plain = new String(tidied, 0, length);
        return composed ? plain : Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
}
