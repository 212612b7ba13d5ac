package org.splitflow.internal.iterative;

import org.splitflow.internal.Parallel;
import org.splitflow.internal.chain.Chain;

/**
 * A chain's matrix as I − F − B, where F holds the arcs that lead forward in the {@link Tiling} and B those that lead
 * back. Both triangles are stretches of one list of arcs.
 */
public record Triangles(Triangle forward, Triangle back) {
    /** A chain with fewer arcs stays on one thread: a sweep is done before another thread would wake. */
    private static final int FEWEST_SHARED_ARCS = 1 << 16;

    /** Splits the arcs, each scaled by its tail's unit. */
    public static Triangles of(Chain chain, double[] unit, int threads) {
        int shared = threadsFor(chain, threads);
        Tiling tiling = Tiling.of(chain);
        int tiles = tiling.count();
        int[][] counts = new int[tiles][];
        Parallel.each(shared, tiles, tile -> counts[tile] = countKinds(chain, tiling, tile));

        // Each tile of tails gets a stretch for each kind of arc. Backward stretches are filled from their ends.
        int[][] next = new int[tiles][2 * tiles];
        int[] forwardStart = layOut(counts, next, 0, 0);
        int[] backStart = layOut(counts, next, 1, forwardStart[2 * tiles]);
        Triangle.Arcs arcs = new Triangle.Arcs(chain.arcCount());
        Parallel.each(shared, tiles, tile -> place(chain, unit, tiling, tile, next[tile], arcs));
        return new Triangles(
                new Triangle(arcs, new Timetable(tiling, forwardStart, false, shared)),
                new Triangle(arcs, new Timetable(tiling, backStart, true, shared)));
    }

    /** Returns how many of the threads it pays to use on this chain. */
    public static int threadsFor(Chain chain, int threads) {
        return chain.arcCount() < FEWEST_SHARED_ARCS ? 1 : threads;
    }

    private static int[] countKinds(Chain chain, Tiling tiling, int tile) {
        int[] counts = new int[2 * tiling.count()];
        for (int tail : tiling.members()[tile]) {
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                counts[tiling.kindOf(tail, chain.target()[arc])]++;
            }
        }
        return counts;
    }

    /**
     * Assigns the stretches of one direction from the place {@code first} on, by the head's tile and then the tail's,
     * both in the order of the sweep. Returns the starts of the groups that {@link Timetable} describes.
     */
    private static int[] layOut(int[][] counts, int[][] next, int isBack, int first) {
        int tiles = counts.length;
        int origin = isBack * (tiles - 1);
        int[] groupStart = new int[2 * tiles + 1];
        int place = first;
        for (int step = 0; step < tiles; step++) {
            int kind = 2 * Math.abs(step - origin) + isBack;
            groupStart[2 * step] = place;
            for (int tailStep = 0; tailStep <= step; tailStep++) {
                int tailTile = Math.abs(tailStep - origin);
                int count = counts[tailTile][kind];
                if (tailStep == Math.max(0, step - 1)) {
                    groupStart[2 * step + 1] = place;
                }
                next[tailTile][kind] = place + isBack * (count - 1);
                place += count;
            }
        }
        groupStart[2 * tiles] = place;
        return groupStart;
    }

    private static void place(Chain chain, double[] unit, Tiling tiling, int tile, int[] next, Triangle.Arcs arcs) {
        for (int tail : tiling.members()[tile]) {
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                int kind = tiling.kindOf(tail, chain.target()[arc]);
                int place = next[kind];
                next[kind] += 1 - 2 * (kind & 1);
                arcs.tail()[place] = tail;
                arcs.head()[place] = chain.target()[arc];
                arcs.weight()[place] = unit[tail] * chain.weight()[arc];
            }
        }
    }
}
