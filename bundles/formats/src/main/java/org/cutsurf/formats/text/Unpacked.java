package org.cutsurf.formats.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The bytes of a file that may be gzipped, up to a limit. Its first bytes tell whether it is, and not its name. */
final class Unpacked extends FilterInputStream {
    /** Room for 50,000,000 lines of 80 characters. */
    private static final int MOST_GIGABYTES = 4;

    /** Models shrink 5 to 30 times, and mere repetition up to 1,000 times, which is thus refused early. */
    private static final int MOST_RATIO = 200;

    /** Up to this size, a file may have shrunk by any ratio. */
    private static final int FREE_MEGABYTES = 32;

    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final long most;
    private long count;

    private Unpacked(InputStream input, Path file, long most) {
        super(input);
        this.file = file;
        this.most = most;
    }

    static Unpacked open(Path file) throws IOException {
        long most = (long) MOST_GIGABYTES << 30;
        long size = Files.size(file);
        if (size > most) {
            throw TextFile.unusable(file, "the file is larger than the limit of " + MOST_GIGABYTES + " GB");
        }
        InputStream input = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            if (!Encodings.startsWith(peek(input, 2), 0x1F, 0x8B)) {
                return new Unpacked(input, file, most);
            }
            long plausible = Math.max((long) FREE_MEGABYTES << 20, MOST_RATIO * size);
            return new Unpacked(new GZIPInputStream(input, BUFFER), file, Math.min(most, plausible));
        } catch (IOException failure) {
            input.close();
            throw failure;
        }
    }

    /** Returns the first bytes of a stream that supports marks, and leaves them to be read. */
    static byte[] peek(InputStream input, int length) throws IOException {
        input.mark(length);
        byte[] first = input.readNBytes(length);
        input.reset();
        return first;
    }

    boolean isPacked() {
        return in instanceof GZIPInputStream;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        count += Math.max(read, 0);
        if (count > most) {
            throw TextFile.unusable(
                    file,
                    "the file unpacks beyond the limit, which is " + MOST_RATIO + " times its size, but at least "
                            + FREE_MEGABYTES + " MB and at most " + MOST_GIGABYTES + " GB");
        }
        return read;
    }
}
