package org.cutsurf.network.schedule;

import org.cutsurf.network.route.SymmetricTopology;

/** Agents stand in a circle, and in each round all send the same distance ahead. */
final class ShiftTopology implements SymmetricTopology {
    private final int size;
    private final int[] shifts;
    private final int diameter;

    /** Takes the distance of each round of one period. */
    ShiftTopology(int size, int... shifts) {
        this.size = size;
        this.shifts = shifts;
        this.diameter = diameter(size, shifts);
    }

    /** All agents are alike, so one breadth-first search finds the diameter. */
    private static int diameter(int size, int[] shifts) {
        int[] distance = new int[size];
        int[] queue = new int[size];
        int count = 1;
        for (int head = 0; head < count; head++) {
            for (int shift : shifts) {
                int next = (queue[head] + shift) % size;
                if (next != 0 && distance[next] == 0) {
                    distance[next] = distance[queue[head]] + 1;
                    queue[count++] = next;
                }
            }
        }
        return distance[queue[count - 1]];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int inDegree(long round, int agent) {
        return size > 1 ? 1 : 0;
    }

    @Override
    public int inNeighbour(long round, int agent, int position) {
        int sender = agent - shifts[(int) (round % shifts.length)];
        return sender < 0 ? sender + size : sender;
    }

    @Override
    public int period() {
        return shifts.length;
    }

    @Override
    public int window() {
        return shifts.length;
    }

    @Override
    public long spreadRounds() {
        return (long) window() * diameter;
    }
}
