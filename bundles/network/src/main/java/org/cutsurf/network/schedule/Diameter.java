package org.cutsurf.network.schedule;

import java.util.Arrays;

/** The paper's D: the most links that news must cross in a strongly connected graph. */
final class Diameter {
    /** Up to this many agents a search from each one takes well under a millisecond on a sparse graph. */
    private static final int MOST_AGENTS_FOR_EXACT = 200;

    private Diameter() {}

    /** Returns the diameter of a small graph, and at most twice that of a large one. */
    static int atMost(int[][] senders) {
        if (senders.length > MOST_AGENTS_FOR_EXACT) {
            int throughFirstAgent = farthest(senders, 0) + farthest(reversed(senders), 0);
            return Math.min(throughFirstAgent, senders.length - 1);
        }
        int diameter = 0;
        for (int agent = 0; agent < senders.length; agent++) {
            diameter = Math.max(diameter, farthest(senders, agent));
        }
        return diameter;
    }

    private static int farthest(int[][] neighbours, int origin) {
        int[] distance = new int[neighbours.length];
        int[] queue = new int[neighbours.length];
        queue[0] = origin;
        int count = 1;
        for (int head = 0; head < count; head++) {
            for (int next : neighbours[queue[head]]) {
                if (next != origin && distance[next] == 0) {
                    distance[next] = distance[queue[head]] + 1;
                    queue[count++] = next;
                }
            }
        }
        return distance[queue[count - 1]];
    }

    private static int[][] reversed(int[][] senders) {
        int[] degree = new int[senders.length];
        for (int[] row : senders) {
            for (int sender : row) {
                degree[sender]++;
            }
        }
        int[][] receivers = new int[senders.length][];
        Arrays.setAll(receivers, agent -> new int[degree[agent]]);
        for (int agent = 0; agent < senders.length; agent++) {
            for (int sender : senders[agent]) {
                receivers[sender][--degree[sender]] = agent;
            }
        }
        return receivers;
    }
}
