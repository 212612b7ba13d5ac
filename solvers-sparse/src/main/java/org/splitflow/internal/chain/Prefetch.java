package org.splitflow.internal.chain;

import java.util.function.IntUnaryOperator;
import org.splitflow.AbsorbingChain;

/**
 * Fetches the arcs of the next vertices of a queue into the cache. On a shuffled network each vertex costs a chain of
 * cache misses; a loop that does nothing else lets the processor wait for many of them at once.
 */
final class Prefetch {
    private static final int BATCH = 128;

    private final AbsorbingChain whole;
    private final IntUnaryOperator queue;
    private final int[] arcs = new int[2 * BATCH];
    private int fetched;

    /** Only written, so that the JIT compiler cannot drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    Prefetch(AbsorbingChain whole, IntUnaryOperator queue) {
        this.whole = whole;
        this.queue = queue;
    }

    /** The vertex at this place is next, and the queue is filled up to {@code end}. */
    void reach(int place, int end) {
        if (place >= fetched) {
            fetch(place, Math.min(end, place + BATCH));
        }
    }

    /** Every vertex in a component has an arc. */
    private void fetch(int from, int to) {
        int count = 0;
        for (int place = from; place < to; place++) {
            int vertex = queue.applyAsInt(place);
            arcs[count++] = whole.firstArc(vertex);
            arcs[count++] = whole.firstArc(vertex + 1) - 1;
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += whole.head(arcs[i]) + Double.doubleToRawLongBits(whole.weight(arcs[i]));
        }
        checksum += sum;
        fetched = to;
    }
}
