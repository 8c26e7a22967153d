package org.cutsurf.newton.kkt;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.cutsurf.api.network.Network;

/**
 * The entries of the border's matrix that any agent touches, in an order on which all agree.
 *
 * @param keys {@code row * size + column} for each entry of the lower triangle, in ascending order
 */
record BorderPattern(int size, long[] keys) {
    /** A border this small is sent whole, which costs less than agreeing on its pattern. */
    private static final int SMALL = 48;

    /** Unites the hosted agents' entries with everybody else's. Collective. */
    static BorderPattern agree(Network network, int size, IntFunction<long[]> keysOfAgent) {
        if (size <= SMALL) {
            return whole(size);
        }
        double[] entries = new double[1];
        network.reduce(1, entries, (agent, sum) -> sum[0] += keysOfAgent.apply(agent).length);
        if (entries[0] >= size * (size + 1.0)) {
            return whole(size);
        }
        double[] counts = new double[network.agents().size()];
        network.reduce(
                counts.length,
                counts,
                (agent, sum) -> sum[network.globalIndex(agent)] += keysOfAgent.apply(agent).length);
        long[] starts = new long[counts.length + 1];
        for (int agent = 0; agent < counts.length; agent++) {
            starts[agent + 1] = starts[agent] + (long) counts[agent];
        }
        double[] all = new double[Math.toIntExact(starts[counts.length])];
        network.reduce(all.length, all, (agent, sum) -> {
            int next = (int) starts[network.globalIndex(agent)];
            for (long key : keysOfAgent.apply(agent)) {
                sum[next++] += (double) key;
            }
        });
        long[] keys = Arrays.stream(all).mapToLong(key -> (long) key).sorted().toArray();
        int kept = 0;
        for (long key : keys) {
            if (kept == 0 || keys[kept - 1] != key) {
                keys[kept++] = key;
            }
        }
        return new BorderPattern(size, Arrays.copyOf(keys, kept));
    }

    private static BorderPattern whole(int size) {
        long[] keys = new long[Math.toIntExact(size * (size + 1L) / 2)];
        int next = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                keys[next++] = key(size, row, column);
            }
        }
        return new BorderPattern(size, keys);
    }

    static long key(int size, int one, int other) {
        return (long) Math.max(one, other) * size + Math.min(one, other);
    }

    int[] placesOf(long[] some) {
        int[] places = new int[some.length];
        Arrays.setAll(places, k -> Arrays.binarySearch(keys, some[k]));
        return places;
    }

    int[] rows() {
        int[] rows = new int[keys.length];
        Arrays.setAll(rows, k -> (int) (keys[k] / size));
        return rows;
    }

    int[] columns() {
        int[] columns = new int[keys.length];
        Arrays.setAll(columns, k -> (int) (keys[k] % size));
        return columns;
    }
}
