package org.splitflow.internal.iterative;

import java.util.concurrent.atomic.AtomicInteger;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.TwoSum;

/**
 * One strict triangle T of a chain's matrix, as a list of arcs in the order of their use. A sweep over the list has no
 * inner loop, and so no branch to mispredict.
 *
 * <p>The list is grouped by the head's {@link Tiling tile}, and one thread does all of a tile. It first takes the
 * <em>far</em> arcs, up to the first from the previous tile, which another thread may still be finishing. Then it waits
 * for that tile, and takes the other, <em>near</em> arcs. So each vertex gets its terms in the same order on any number
 * of threads.
 */
public final class Triangle {
    private final int threads;
    private final int[] tail;
    private final int[] head;
    private final double[] weight;
    /** The t-th tile has its far arcs from {@code groupStart[2t]} on, and its near ones from the next entry on. */
    private final int[] groupStart;

    private final int tiles;

    record Arcs(int[] tail, int[] head, double[] weight) {
        Arcs(int count) {
            this(new int[count], new int[count], new double[count]);
        }
    }

    Triangle(Arcs arcs, int[] groupStart, int threads) {
        tail = arcs.tail();
        head = arcs.head();
        weight = arcs.weight();
        this.groupStart = groupStart;
        tiles = groupStart.length / 2;
        long farArcs = 0;
        for (int tile = 1; tile < tiles; tile++) {
            farArcs += groupStart[2 * tile + 1] - groupStart[2 * tile];
        }
        // With few far arcs the threads would only take turns.
        this.threads = 4 * farArcs > groupStart[2 * tiles] - groupStart[0] ? Math.min(2, threads) : 1;
    }

    /** Replaces {@code mass} by (I − T)⁻¹·mass, by substitution. */
    public void sweep(double[] mass) {
        addProduct(mass, mass);
    }

    /** Adds T·x to the sum. */
    public void addProduct(double[] x, double[] sum) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                sum[head[arc]] += weight[arc] * x[tail[arc]];
            }
        });
    }

    /** See {@link Equations#addArriving}. */
    void addArriving(double[] high, double[] low, double[] sum, double[] rest) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double flow = weight[arc] * high[tail[arc]];
                double total = sum[head[arc]] + flow;
                rest[head[arc]] += TwoSum.error(sum[head[arc]], flow, total)
                        + (TwoProduct.error(weight[arc], high[tail[arc]], flow) + weight[arc] * low[tail[arc]]);
                sum[head[arc]] = total;
            }
        });
    }

    /** See {@link Equations#shorten}. */
    void shorten(double[] resistance, double[] throughputs) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double through = resistance[tail[arc]] + 1 / (weight[arc] * throughputs[tail[arc]]);
                resistance[head[arc]] = Math.min(resistance[head[arc]], through);
            }
        });
    }

    /**
     * Runs the task on each tile's far and then near arcs. Tiles are handed out in order, so a thread only ever waits
     * for a tile that another thread is already working on.
     */
    private void inOrder(Parallel.RangeTask task) {
        if (threads == 1) {
            task.run(groupStart[0], groupStart[2 * tiles]);
            return;
        }
        AtomicInteger finished = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Parallel.each(threads, tiles, tile -> {
            await(finished, tile - 1, caller);
            task.run(groupStart[2 * tile], groupStart[2 * tile + 1]);
            await(finished, tile, caller);
            task.run(groupStart[2 * tile + 1], groupStart[2 * tile + 2]);
            finished.incrementAndGet();
        });
    }

    @SuppressWarnings("ThreadPriorityCheck") // yielding only helps where both threads share a core
    private static void await(AtomicInteger finished, int tiles, Thread caller) {
        while (finished.get() < tiles) {
            // After an interrupt, the awaited tile may never be started.
            Interrupts.check(caller);
            Thread.yield();
        }
    }
}
