package org.cutsurf.sparse;

import java.util.Arrays;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff, with a border that counts in the degrees but is
 * never eliminated.
 *
 * <p>It works on the quotient graph. A node is a <em>variable</em> until it is eliminated, and then an
 * <em>element</em>, which stands for the clique of its members. Variables with the same neighbours are merged into one
 * of greater weight.
 */
final class MinimumDegree {

    private static final int NONE = -1;
    private static final int[] ABSORBED = {};

    /** Being above 1, it also keeps any two leaves from being neighbours. */
    private static final int LEAF_RATIO = 3;

    private final Graph graph;
    private final int interior;
    private final int[] order;
    private int ordered;

    /** The list of a variable starts where its neighbours do in the graph: its elements, and then its variables. */
    private final int[] lists;

    private final int[] start;
    private final int[] elementCount;
    private final int[] listLength;

    /** How many unknowns a variable stands for, or 0 if the node is no variable. */
    private final int[] weight;

    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its members. */
    private final int[] degree;

    /** Links the unknowns of a variable in a ring. */
    private final int[] nextMerged;

    private final int[][] members;
    private final DegreeQueue queue;
    private int remainingWeight;

    /** The members of the element that is being formed. */
    private final int[] front;

    private int frontLength;
    private int frontWeight;

    /** For an element that meets the front, the weight of its members outside the front. */
    private final int[] outside;

    private final long[] mark;
    private long stamp;
    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;

    private MinimumDegree(Graph graph, int interior) {
        int size = graph.size();
        this.graph = graph;
        this.interior = interior;
        order = new int[interior];
        start = graph.start();
        lists = new int[start[size]];
        elementCount = new int[size];
        listLength = new int[size];
        weight = new int[size];
        degree = new int[size];
        nextMerged = new int[interior];
        members = new int[interior][];
        queue = new DegreeQueue(size);
        front = new int[size];
        outside = new int[interior];
        mark = new long[size];
        hash = new int[interior];
        firstWithHash = new int[Integer.highestOneBit(size + 1)];
        nextWithHash = new int[interior];
        Arrays.fill(firstWithHash, NONE);
    }

    /** Returns the nodes below {@code interior} in the order in which to eliminate them. */
    static int[] order(Graph graph, int interior) {
        MinimumDegree ordering = new MinimumDegree(graph, interior);
        int sparse = ordering.setDenseNodesAside();
        ordering.buildLists();
        ordering.eliminateLeaves();
        ordering.queueVariables();
        while (ordering.ordered < sparse) {
            ordering.eliminate(ordering.queue.removeLeast());
        }
        return ordering.order;
    }

    /**
     * Orders the dense nodes last, by degree, and returns how many interior nodes are left. A dense node would be
     * visited by nearly every step, and would come last anyway.
     */
    private int setDenseNodesAside() {
        int size = graph.size();
        double denseDegree = Math.max(8, Math.min(10 * Math.sqrt(size), 0.5 * size));
        int dense = 0;
        for (int node = size - 1; node >= 0; node--) {
            if (graph.degree(node) <= denseDegree) {
                weight[node] = 1;
                remainingWeight++;
            } else if (node < interior) {
                queue.add(node, graph.degree(node));
                dense++;
            }
        }
        for (int k = interior - dense; k < interior; k++) {
            order[k] = queue.removeLeast();
        }
        return interior - dense;
    }

    private void buildLists() {
        int[] neighbours = graph.neighbours();
        for (int node = 0; node < weight.length; node++) {
            if (weight[node] == 0) {
                continue;
            }
            int end = start[node];
            for (int k = start[node]; k < start[node + 1]; k++) {
                int neighbour = neighbours[k];
                if (weight[neighbour] > 0 && Math.min(node, neighbour) < interior) {
                    lists[end++] = neighbour;
                }
            }
            listLength[node] = end - start[node];
            degree[node] = listLength[node];
            if (node < interior) {
                nextMerged[node] = node;
            }
        }
    }

    /**
     * Eliminates in one pass the nodes whose neighbours all have a far greater degree, such as the columns of a wide
     * linear programme. They would come first anyway, and one at a time each would scan its neighbours' long lists.
     */
    private void eliminateLeaves() {
        for (int node = 0; node < interior; node++) {
            if (weight[node] > 0 && isLeaf(node)) {
                members[node] = Arrays.copyOfRange(lists, start[node], start[node] + listLength[node]);
                appendToOrder(node);
            }
        }
    }

    private boolean isLeaf(int node) {
        for (int k = start[node]; k < start[node] + listLength[node]; k++) {
            if (degree[lists[k]] < (long) LEAF_RATIO * degree[node]) {
                return false;
            }
        }
        return true;
    }

    private void queueVariables() {
        for (int node = 0; node < weight.length; node++) {
            if (weight[node] == 0) {
                continue;
            }
            int elements = start[node];
            for (int k = elements; k < start[node] + listLength[node]; k++) {
                int neighbour = lists[k];
                if (weight[neighbour] == 0) {
                    lists[k] = lists[elements];
                    lists[elements++] = neighbour;
                }
            }
            elementCount[node] = elements - start[node];
            if (node < interior) {
                degree[node] = elementCount[node] == 0 ? listLength[node] : countNeighbours(node);
                queue.add(node, degree[node]);
            }
        }
    }

    private int countNeighbours(int variable) {
        mark[variable] = ++stamp;
        int variables = start[variable] + elementCount[variable];
        int end = start[variable] + listLength[variable];
        for (int k = variables; k < end; k++) {
            mark[lists[k]] = stamp;
        }
        int count = end - variables;
        for (int k = start[variable]; k < variables; k++) {
            for (int member : members[lists[k]]) {
                count += mark[member] == stamp ? 0 : 1;
                mark[member] = stamp;
            }
        }
        return count;
    }

    private void eliminate(int pivot) {
        appendToOrder(pivot);
        gatherFront(pivot);
        weighElementsOutsideFront();
        for (int k = 0; k < frontLength; k++) {
            updateList(front[k], pivot);
        }
        mergeIndistinguishable();
        formElement(pivot);
    }

    private void appendToOrder(int variable) {
        int unknown = variable;
        do {
            order[ordered++] = unknown;
            unknown = nextMerged[unknown];
        } while (unknown != variable);
        remainingWeight -= weight[variable];
        weight[variable] = 0;
    }

    private void gatherFront(int pivot) {
        stamp++;
        frontLength = 0;
        frontWeight = 0;
        int variables = start[pivot] + elementCount[pivot];
        for (int k = start[pivot]; k < variables; k++) {
            for (int member : members[lists[k]]) {
                addToFront(member);
            }
            members[lists[k]] = ABSORBED;
        }
        for (int k = variables; k < start[pivot] + listLength[pivot]; k++) {
            addToFront(lists[k]);
        }
    }

    private void addToFront(int node) {
        if (weight[node] > 0 && mark[node] != stamp) {
            mark[node] = stamp;
            front[frontLength++] = node;
            frontWeight += weight[node];
            if (node < interior) {
                queue.remove(node, degree[node]);
            }
        }
    }

    private void weighElementsOutsideFront() {
        for (int f = 0; f < frontLength; f++) {
            int variable = front[f];
            int end = start[variable] + elementCount[variable];
            for (int k = start[variable]; k < end; k++) {
                int element = lists[k];
                if (mark[element] != stamp) {
                    mark[element] = stamp;
                    outside[element] = members[element].length == 0 ? 0 : degree[element];
                }
                outside[element] -= weight[variable];
            }
        }
    }

    /** Replaces what the new element covers by that element, and bounds the variable's degree outside the front. */
    private void updateList(int variable, int pivot) {
        int first = start[variable];
        int variables = first + elementCount[variable];
        int end = first + listLength[variable];
        int kept = first;
        long external = 0;
        int sum = 0;
        for (int k = first; k < variables; k++) {
            int element = lists[k];
            if (outside[element] > 0) {
                external += outside[element];
                sum += element;
                lists[kept++] = element;
            } else {
                members[element] = ABSORBED;
            }
        }
        int keptElements = kept;
        for (int k = variables; k < end; k++) {
            int neighbour = lists[k];
            if (weight[neighbour] > 0 && mark[neighbour] != stamp) {
                external += weight[neighbour];
                sum += neighbour;
                lists[kept++] = neighbour;
            }
        }
        if (external == 0 && variable < interior) {
            // Mass elimination: with no neighbour outside the front, it causes no further fill.
            frontWeight -= weight[variable];
            appendToOrder(variable);
            return;
        }
        // There is room, since the list has lost the pivot or one of the pivot's elements.
        lists[kept] = lists[keptElements];
        lists[keptElements] = lists[first];
        lists[first] = pivot;
        elementCount[variable] = keptElements - first + 1;
        listLength[variable] = kept - first + 1;
        if (variable < interior) {
            degree[variable] = (int) Math.min(degree[variable], external);
            hash[variable] = sum & (firstWithHash.length - 1);
            nextWithHash[variable] = firstWithHash[hash[variable]];
            firstWithHash[hash[variable]] = variable;
        }
    }

    private void mergeIndistinguishable() {
        for (int f = 0; f < frontLength; f++) {
            int variable = front[f];
            if (variable < interior && weight[variable] > 0) {
                for (int kept = firstWithHash[hash[variable]]; kept != NONE; kept = nextWithHash[kept]) {
                    if (weight[kept] > 0 && nextWithHash[kept] != NONE) {
                        mergeTwinsInto(kept);
                    }
                }
                firstWithHash[hash[variable]] = NONE;
            }
        }
    }

    private void mergeTwinsInto(int variable) {
        stamp++;
        for (int k = start[variable]; k < start[variable] + listLength[variable]; k++) {
            mark[lists[k]] = stamp;
        }
        for (int other = nextWithHash[variable]; other != NONE; other = nextWithHash[other]) {
            if (weight[other] > 0 && listLength[other] == listLength[variable] && listIsMarked(other)) {
                weight[variable] += weight[other];
                weight[other] = 0;
                int next = nextMerged[variable];
                nextMerged[variable] = nextMerged[other];
                nextMerged[other] = next;
            }
        }
    }

    private boolean listIsMarked(int variable) {
        for (int k = start[variable]; k < start[variable] + listLength[variable]; k++) {
            if (mark[lists[k]] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void formElement(int pivot) {
        int kept = 0;
        for (int f = 0; f < frontLength; f++) {
            int variable = front[f];
            if (weight[variable] == 0) {
                continue;
            }
            front[kept++] = variable;
            if (variable < interior) {
                degree[variable] = Math.min(degree[variable] + frontWeight, remainingWeight) - weight[variable];
                queue.add(variable, degree[variable]);
            }
        }
        members[pivot] = kept == 0 ? ABSORBED : Arrays.copyOf(front, kept);
        degree[pivot] = frontWeight;
    }
}
