package org.cutsurf.network.schedule;

import java.util.Arrays;
import java.util.Random;
import org.cutsurf.api.network.Topology;

/**
 * Each link is present in each round with one probability. Chance alone would not connect the agents in <em>every</em>
 * window, so a random cycle through all of them is added, each of whose links appears once a window.
 *
 * <p>An agent's senders are a function of the seed, the round and the agent, so every node finds the same ones, in any
 * order and without storing a graph.
 */
final class RandomTopology implements Topology {
    /** The increment of SplitMix64, whose output function is {@link #mix}. */
    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    private final int size;
    private final int window;
    private final long seed;
    private final boolean hasRandomLinks;
    private final double gapPerLog;
    private final int[] cycleSender;
    private final int[] cycleRound;

    /** Entry k is the chance that k + 1 links in a row are absent. */
    private final double[] allAbsent;

    // Callers ask for an agent's senders one by one, so each thread keeps the last list that it drew.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Row> lastRow = ThreadLocal.withInitial(Row::new);

    RandomTopology(int size, double probability, int window, long seed) {
        this.size = size;
        this.window = window;
        this.seed = mix(seed + GAMMA);
        hasRandomLinks = probability > 0;
        gapPerLog = 1 / Math.log1p(-probability);
        allAbsent = new double[size];
        for (int k = 0; k < size; k++) {
            allAbsent[k] = (k == 0 ? 1 : allAbsent[k - 1]) * (1 - probability);
        }
        cycleSender = new int[size];
        cycleRound = new int[size];
        drawCycle(new Random(this.seed));
    }

    /** Sattolo's shuffle, which yields a single cycle. {@link Random} is specified to the bit on every Java. */
    private void drawCycle(Random random) {
        Arrays.setAll(cycleSender, agent -> agent);
        for (int agent = size - 1; agent > 0; agent--) {
            int other = random.nextInt(agent);
            int sender = cycleSender[agent];
            cycleSender[agent] = cycleSender[other];
            cycleSender[other] = sender;
        }
        Arrays.setAll(cycleRound, agent -> random.nextInt(window));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int inDegree(long round, int agent) {
        return row(round, agent).count;
    }

    @Override
    public int inNeighbour(long round, int agent, int position) {
        return row(round, agent).senders[position];
    }

    @Override
    public int period() {
        return hasRandomLinks ? 0 : window;
    }

    @Override
    public int window() {
        return window;
    }

    @Override
    public long spreadRounds() {
        return (long) window * (size - 1);
    }

    private Row row(long round, int agent) {
        Row row = lastRow.get();
        if (row.round != round || row.agent != agent) {
            row.round = round;
            row.agent = agent;
            row.count = 0;
            draw(row);
        }
        return row;
    }

    /** Draws the gaps between links, so that the work grows with the links that exist and not with those that might. */
    private void draw(Row row) {
        int certain = row.round % window == cycleRound[row.agent] ? cycleSender[row.agent] : size;
        long state = mix(mix(seed + row.round * GAMMA) + row.agent);
        for (int sender = gap(mix(state)); sender < size; sender += 1 + gap(mix(state))) {
            if (certain < sender) {
                row.add(certain);
            }
            if (certain <= sender) {
                certain = size;
            }
            row.add(sender);
            state += GAMMA;
        }
        if (certain < size) {
            row.add(certain);
        }
    }

    /**
     * Turns random bits into a geometrically distributed number of absent links. The logarithm only guesses and the table
     * decides, since processors may differ in a logarithm's last bit.
     */
    private int gap(long bits) {
        double uniform = (bits >>> 11) * 0x1p-53;
        if (uniform < allAbsent[size - 1]) {
            return size;
        }
        int gap = (int) Math.min(size - 1, Math.log(uniform) * gapPerLog);
        while (gap > 0 && uniform >= allAbsent[gap - 1]) {
            gap--;
        }
        while (uniform < allAbsent[gap]) {
            gap++;
        }
        return gap;
    }

    private static long mix(long state) {
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** The senders of one agent in one round. */
    private static final class Row {
        private long round = -1;
        private int agent;
        private int[] senders = new int[16];
        private int count;

        void add(int sender) {
            if (sender == agent) {
                return;
            }
            if (count == senders.length) {
                senders = Arrays.copyOf(senders, 2 * count);
            }
            senders[count++] = sender;
        }
    }
}
