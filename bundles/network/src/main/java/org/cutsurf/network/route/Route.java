package org.cutsurf.network.route;

/**
 * The way of one reduction: partial sums go up one tree, and the total comes down another with the same root.
 *
 * @param up each agent sends to its parent once, after all its children
 * @param upRounds after how many rounds the root holds the total
 * @param down each agent hears from its parent once
 */
public record Route(Tree up, int upRounds, Tree down) {
    /** Returns the agent that first holds the total. */
    public int root() {
        return up.member(0);
    }

    /** Returns after how many rounds all agents hold the total. */
    public int rounds() {
        return upRounds + down.rounds();
    }

    /** Returns the round, counted from the start, in which an agent other than the root sends its partial sum. */
    public int sendingRound(int agent) {
        return upRounds - up.age(agent);
    }

    /** Returns the round, counted from the start, in which an agent other than the root hears the total. */
    public int hearingRound(int agent) {
        return upRounds + down.age(agent) - 1;
    }
}
