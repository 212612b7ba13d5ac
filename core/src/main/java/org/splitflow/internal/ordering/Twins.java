package org.splitflow.internal.ordering;

import java.util.Arrays;

/** Finds the variables of a new element whose lists have become equal, and merges them. */
final class Twins {
    private final QuotientGraph graph;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final int[] hashOf;
    private final long[] marks;
    private long stamp;

    Twins(QuotientGraph graph) {
        int count = graph.weight.length;
        this.graph = graph;
        firstWithHash = new int[2 * Integer.highestOneBit(count + 1)];
        nextWithHash = new int[count];
        hashOf = new int[count];
        marks = new long[count];
        Arrays.fill(firstWithHash, QuotientGraph.NONE);
    }

    /** Files a variable under the sum of its list. */
    void add(int variable, int sum) {
        int hash = sum & (firstWithHash.length - 1);
        hashOf[variable] = hash;
        nextWithHash[variable] = firstWithHash[hash];
        firstWithHash[hash] = variable;
    }

    /** Merges the twins among those filed with this variable, and empties their bucket. */
    void mergeBucketOf(int variable) {
        int first = firstWithHash[hashOf[variable]];
        firstWithHash[hashOf[variable]] = QuotientGraph.NONE;
        for (int kept = first; kept != QuotientGraph.NONE; kept = nextWithHash[kept]) {
            if (graph.weight[kept] > 0 && nextWithHash[kept] != QuotientGraph.NONE) {
                mergeInto(kept);
            }
        }
    }

    private void mergeInto(int kept) {
        stamp++;
        for (int k = graph.start[kept]; k < graph.start[kept] + graph.length[kept]; k++) {
            marks[graph.lists[k]] = stamp;
        }
        for (int other = nextWithHash[kept]; other != QuotientGraph.NONE; other = nextWithHash[other]) {
            if (graph.weight[other] > 0 && graph.length[other] == graph.length[kept] && isAllMarked(other)) {
                graph.weight[kept] += graph.weight[other];
                graph.join(kept, other);
            }
        }
    }

    private boolean isAllMarked(int variable) {
        for (int k = graph.start[variable]; k < graph.start[variable] + graph.length[variable]; k++) {
            if (marks[graph.lists[k]] != stamp) {
                return false;
            }
        }
        return true;
    }
}
