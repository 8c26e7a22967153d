package org.cutsurf.network.peers;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 64 bits of the SHA-256 of some values: enough to show an honest difference. */
final class Digest {
    private final MessageDigest sha;
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java platform has SHA-256", missing);
        }
    }

    Digest count(long value) {
        sha.update(word.putLong(0, value).array());
        return this;
    }

    Digest number(double value) {
        // Adding zero turns -0 into 0.
        return count(Double.doubleToLongBits(value + 0.0));
    }

    Digest row(int[] support, double[] coefficients, double constant) {
        count(support.length).number(constant);
        for (int k = 0; k < support.length; k++) {
            count(support[k]).number(coefficients[k]);
        }
        return this;
    }

    Digest text(String value) {
        count(value.length());
        sha.update(value.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    long value() {
        return ByteBuffer.wrap(sha.digest()).getLong();
    }
}
