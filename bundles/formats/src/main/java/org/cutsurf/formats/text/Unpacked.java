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

    /** Models shrink some tens of times, and mere repetition up to 1,000 times, which is thus refused early. */
    private static final int MOST_RATIO = 200;

    /** Up to this size, a file may have shrunk by any ratio. */
    private static final int FREE_MEGABYTES = 32;

    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final Counted stored;
    private long count;

    private Unpacked(InputStream input, Path file, Counted stored) {
        super(input);
        this.file = file;
        this.stored = stored;
    }

    static Unpacked open(Path file) throws IOException {
        if (Files.size(file) > (long) MOST_GIGABYTES << 30) {
            throw TextFile.unusable(file, "the file is larger than the limit of " + MOST_GIGABYTES + " GB");
        }
        Counted stored = new Counted(Files.newInputStream(file));
        try {
            boolean packed = Encodings.startsWith(peek(stored, 2), 0x1F, 0x8B);
            return new Unpacked(packed ? new GZIPInputStream(stored, BUFFER) : stored, file, stored);
        } catch (IOException failure) {
            stored.close();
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
        if (count > (long) MOST_GIGABYTES << 30 || count > Math.max(FREE_MEGABYTES << 20, MOST_RATIO * stored.taken)) {
            throw TextFile.unusable(
                    file,
                    "the file unpacks beyond the limit, which is " + MOST_GIGABYTES + " GB, and past the first "
                            + FREE_MEGABYTES + " MB at most " + MOST_RATIO + " times its packed size");
        }
        return read;
    }

    /** Counts the bytes that have been taken from the file in blocks. */
    private static final class Counted extends BufferedInputStream {
        private long taken;

        Counted(InputStream input) {
            super(input);
        }

        @Override
        public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            taken += Math.max(read, 0);
            return read;
        }
    }
}
