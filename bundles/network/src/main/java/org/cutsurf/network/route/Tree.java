package org.cutsurf.network.route;

import java.util.Arrays;

/**
 * A tree that grows from a root by one link a round, so that each of its paths can be travelled in time.
 *
 * <p>Grown forwards in time it carries the root's news to every agent at the earliest. Grown backwards from a deadline
 * it brings every agent's news to the root, leaving at the latest.
 */
public final class Tree {
    private static final int OUTSIDE = -1;

    private final int[] parent;
    private final int[] age;
    private final int[] members;
    private int count = 1;

    Tree(int size, int root) {
        parent = new int[size];
        age = new int[size];
        members = new int[size];
        Arrays.fill(parent, OUTSIDE);
        parent[root] = root;
        members[0] = root;
    }

    /**
     * Lets members take in their neighbours, round by round. An agent has shown all its links one period after it
     * joined, and is then passed over: that keeps a ring of m agents at O(m) steps.
     *
     * @param step 1 to go forwards in time, -1 to go backwards
     * @param period 0 if the links do not repeat
     */
    Tree growOutwards(Neighbours links, long firstRound, int step, int period, int mostRounds) {
        int oldest = 0;
        for (int elapsed = 0; elapsed < mostRounds && oldest < count && !spansAll(); elapsed++) {
            long round = firstRound + (long) step * elapsed;
            int known = count;
            for (int rank = oldest; rank < known && !spansAll(); rank++) {
                int member = members[rank];
                int degree = links.count(round, member);
                for (int position = 0; position < degree; position++) {
                    int neighbour = links.get(round, member, position);
                    if (parent[neighbour] == OUTSIDE) {
                        attach(neighbour, member, elapsed + 1);
                    }
                }
            }
            while (period > 0 && oldest < count && age[members[oldest]] + period <= elapsed + 1) {
                oldest++;
            }
        }
        return this;
    }

    /**
     * Goes forwards in time when only each agent's senders are known: every outsider looks for a member among them.
     *
     * @param patience after so many rounds without a new member, none will come
     */
    Tree growByListening(Neighbours senders, long firstRound, int patience) {
        for (int elapsed = 0; elapsed - rounds() < patience && !spansAll(); elapsed++) {
            long round = firstRound + elapsed;
            for (int agent = 0; agent < parent.length; agent++) {
                int degree = parent[agent] == OUTSIDE ? senders.count(round, agent) : 0;
                for (int position = 0; position < degree; position++) {
                    int sender = senders.get(round, agent, position);
                    if (parent[sender] != OUTSIDE && age[sender] <= elapsed) {
                        attach(agent, sender, elapsed + 1);
                        break;
                    }
                }
            }
        }
        return this;
    }

    private void attach(int agent, int member, int roundsGrown) {
        parent[agent] = member;
        age[agent] = roundsGrown;
        members[count++] = agent;
    }

    boolean spansAll() {
        return count == members.length;
    }

    int firstOutsider() {
        int agent = 0;
        while (parent[agent] != OUTSIDE) {
            agent++;
        }
        return agent;
    }

    /** Returns how many rounds the tree took to grow. */
    int rounds() {
        return age[members[count - 1]];
    }

    /** Returns in which round of the growth an agent joined, counted from 1. */
    int age(int agent) {
        return age[agent];
    }

    /** Returns the number of agents. */
    public int size() {
        return members.length;
    }

    /** Returns the agents in the order in which they joined: the root has rank 0, and parents precede children. */
    public int member(int rank) {
        return members[rank];
    }

    /** Returns an agent's neighbour towards the root, or the root itself. */
    public int parent(int agent) {
        return parent[agent];
    }
}
