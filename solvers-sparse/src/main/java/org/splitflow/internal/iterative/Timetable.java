package org.splitflow.internal.iterative;

import java.util.concurrent.atomic.AtomicInteger;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Parallel;

/**
 * How two threads share the arcs of a {@link Triangle}. The arcs are grouped by their head's {@link Tiling tile}, in
 * the order of the sweep, and one thread does all of a tile. So each vertex gets its terms in the same order on any
 * number of threads. An arc is <em>near</em> if its tail is in the same tile or the one before, and otherwise
 * <em>far</em>.
 */
final class Timetable {
    /** The t-th tile has its far arcs from {@code groupStart[2t]} on, and its near ones from the next entry on. */
    private final int[] groupStart;

    private final int tiles;
    private final boolean isHalved;
    private final boolean isBack;
    private final boolean isShared;

    Timetable(Tiling tiling, int[] groupStart, boolean isBack, int threads) {
        this.groupStart = groupStart;
        this.isBack = isBack;
        tiles = tiling.count();
        isHalved = tiling.isHalved();
        long farArcs = 0;
        for (int tile = 0; tile < tiles; tile++) {
            farArcs += groupStart[2 * tile + 1] - groupStart[2 * tile];
        }
        // On ranges with few far arcs, the threads would only take turns.
        isShared = threads > 1 && (isHalved || 4 * farArcs > groupStart[2 * tiles] - groupStart[0]);
    }

    /** Runs the task on all the arcs, each after the arcs into its tail. */
    void run(Parallel.RangeTask task) {
        if (!isShared) {
            runTiles(0, tiles, task);
        } else if (!isHalved) {
            overlapping(task);
        } else if (isBack) {
            // In both directions the caller gets the first half, which is in its cache.
            runTiles(0, 1, task);
            Parallel.each(2, 2, half -> runTiles(2 - half, 3 - half, task));
        } else {
            Parallel.each(2, 2, half -> runTiles(half, half + 1, task));
            runTiles(2, 3, task);
        }
    }

    private void runTiles(int from, int to, Parallel.RangeTask task) {
        task.run(groupStart[2 * from], groupStart[2 * to]);
    }

    /**
     * Takes a tile's far arcs while the other thread finishes the tile before, and then its near ones. Tiles are handed
     * out in order, so a thread only ever waits for a tile that the other is already working on.
     */
    private void overlapping(Parallel.RangeTask task) {
        AtomicInteger finished = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Parallel.each(2, tiles, tile -> {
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
