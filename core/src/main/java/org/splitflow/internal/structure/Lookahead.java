package org.splitflow.internal.structure;

import org.splitflow.internal.network.ShareGraph;

/**
 * Fetches the arcs of the next vertices of a queue into the cache. On a shuffled network each vertex costs a chain of
 * cache misses; a loop that does nothing else lets the processor wait for many of them at once.
 */
final class Lookahead {
    private static final int BATCH = 128;

    private final ShareGraph graph;
    private final int[] queue;
    private final int[] slots = new int[2 * BATCH];
    private int fetched;

    /** Only written, so that the JIT compiler cannot drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    Lookahead(ShareGraph graph, int[] queue) {
        this.graph = graph;
        this.queue = queue;
    }

    /** The vertex at this place is next, and the queue is filled up to {@code end}. */
    void reach(int place, int end) {
        if (place >= fetched) {
            fetch(place, Math.min(end, place + BATCH));
        }
    }

    private void fetch(int from, int to) {
        int[] start = graph.start();
        int last = graph.head().length - 1;
        int count = 0;
        for (int place = from; place < to; place++) {
            slots[count++] = Math.min(last, start[queue[place]]);
            slots[count++] = Math.max(0, start[queue[place] + 1] - 1);
        }
        long sum = 0;
        for (int i = 0; i < count && last >= 0; i++) {
            sum += graph.head()[slots[i]];
        }
        checksum += sum;
        fetched = to;
    }
}
