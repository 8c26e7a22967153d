package org.cutsurf.formats.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipException;

/** A large text file, plain or gzipped, one line at a time. The lines are tidied as those of a {@link TextFile} are. */
public final class Lines {
    /** Some programs write a whole objective on one line. */
    private static final int LONGEST_LINE = 100_000_000;

    /** Enough bytes to tell UTF-16 without a byte-order mark. */
    private static final int SAMPLE = 1024;

    private static final char DOS_END_OF_FILE = 0x1A;

    private final String file;
    private final Reader reader;
    private final boolean decoded;
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private boolean afterReturn;
    private String text = "";
    private int number;

    private Lines(Path file, InputStream input) throws IOException {
        Optional<Charset> wide = Encodings.wide(Unpacked.peek(input, SAMPLE));
        this.file = file.toString();
        this.decoded = wide.isPresent();
        // Latin-1 keeps the bytes as they are, for the few lines beyond ASCII to be decoded one by one.
        this.reader = new InputStreamReader(input, wide.orElse(StandardCharsets.ISO_8859_1));
    }

    /** A parser of lines. */
    public interface Parser<T> {
        /** Returns what the lines mean, after reading them all. */
        T parse(Lines lines) throws IOException;
    }

    /** Parses a file, and closes it. */
    public static <T> T read(Path file, Parser<T> parser) {
        try (Unpacked input = Unpacked.open(file)) {
            try {
                return parser.parse(new Lines(file, new BufferedInputStream(input)));
            } catch (LocatedException fault) {
                // Damage garbles the text long before the checksum at the end reveals it.
                if (input.isPacked()) {
                    input.transferTo(OutputStream.nullOutputStream());
                }
                throw fault;
            }
        } catch (EOFException truncated) {
            throw TextFile.unusable(file, "the gzip file is truncated; copy or pack it again");
        } catch (ZipException corrupt) {
            throw TextFile.unusable(
                    file, "the gzip file is corrupt (" + corrupt.getMessage() + "); copy or pack it again");
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }

    /** Moves to the next line, and tells whether there is one. */
    public boolean advance() throws IOException {
        if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        int length = 0;
        int allBits = 0;
        while (start + length < end || fill()) {
            char character = buffer[start + length];
            if (character == '\n' || character == '\r' || character == DOS_END_OF_FILE) {
                break;
            } else if (character == 0) {
                throw new Place(file, number + 1, length + 1)
                        .error("this is not text; of packed files, only those from gzip can be read");
            }
            allBits |= character;
            length++;
        }
        if (start == end) {
            return false;
        }
        String line = new String(buffer, start, length);
        text = allBits < 0x80 ? line : TextFile.tidy(decoded ? line : decode(line));
        afterReturn = start + length < end && buffer[start + length] == '\r';
        start = Math.min(start + length + 1, end);
        number++;
        return true;
    }

    /** Returns the present line, without its end. */
    public String text() {
        return text;
    }

    /** Returns the number of the present line, counted from 1. */
    public int number() {
        return number;
    }

    /** Returns the place of an offset into the present line. */
    public Place placeOf(int offset) {
        return new Place(file, Math.max(number, 1), text.codePointCount(0, Math.min(offset, text.length())) + 1);
    }

    private static String decode(String bytes) {
        return Encodings.decodeNarrow(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Reads more behind the unfinished line, and tells whether there was more. */
    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
        } else if (end > LONGEST_LINE) {
            throw new Place(file, number + 1, 1)
                    .error("the line is longer than the limit of " + Wording.count(LONGEST_LINE) + " characters");
        } else if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * end, LONGEST_LINE + 1));
        }
        int read = reader.read(buffer, end, buffer.length - end);
        end += Math.max(read, 0);
        return read > 0;
    }
}
