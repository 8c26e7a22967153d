package org.cutsurf.ojalgo;

/**
 * A variable's place in the problem.
 *
 * @param owner the number of the agent that keeps it private, or {@link #SHARED}
 * @param index its index in the decision x of any agent that knows it
 * @param name as results show it
 */
record Column(int owner, int index, String name) implements Comparable<Column> {
    static final int SHARED = -1;

    boolean isPrivate() {
        return owner != SHARED;
    }

    @Override
    public int compareTo(Column other) {
        return owner != other.owner ? Integer.compare(owner, other.owner) : Integer.compare(index, other.index);
    }
}
