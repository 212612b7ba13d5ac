package org.splitflow.internal.iterative;

import java.util.Optional;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.MiddleCut;

/**
 * The order of a sweep: tile by tile, and by number within a tile. One thread does all the arcs into a tile. The tiles
 * depend on the chain alone, so a sweep gives the same bits on any number of threads.
 *
 * @param tileOf each vertex's tile
 * @param members the vertices of each tile, in ascending order
 */
record Tiling(char[] tileOf, int[][] members, boolean isHalved) {
    /** A range has 2¹⁶ vertices, which is half a megabyte of doubles. */
    private static final int RANGE_BITS = 16;
    /** A chain is halved if the cut has at most one of this many vertices. */
    private static final int NARROW = 24;
    /** Halving costs a few more sweeps, which a second thread repays only from this many arcs on. */
    private static final int FEWEST_HALVED_ARCS = 1 << 18;

    /**
     * A chain with a narrow {@link MiddleCut} gets three tiles: its two halves, which two threads can sweep side by
     * side, and then the cut. Any other chain has arcs that jump far, and gets ranges of vertices that fit the cache.
     */
    static Tiling of(Chain chain) {
        int size = chain.size();
        char[] tileOf = new char[size];
        Optional<MiddleCut> narrow =
                chain.arcCount() < FEWEST_HALVED_ARCS ? Optional.empty() : MiddleCut.within(size / NARROW, chain);
        if (narrow.isPresent()) {
            MiddleCut cut = narrow.get();
            for (int vertex = 0; vertex < size; vertex++) {
                tileOf[vertex] = (char) (cut.contains(vertex) ? 2 : cut.halfOf(vertex));
            }
            return of(tileOf, 3, true);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            tileOf[vertex] = (char) (vertex >> RANGE_BITS);
        }
        return of(tileOf, tileOf[size - 1] + 1, false);
    }

    private static Tiling of(char[] tileOf, int count, boolean isHalved) {
        int[] sizes = new int[count];
        for (char tile : tileOf) {
            sizes[tile]++;
        }
        int[][] members = new int[count][];
        for (int tile = 0; tile < count; tile++) {
            members[tile] = new int[sizes[tile]];
        }
        for (int vertex = tileOf.length - 1; vertex >= 0; vertex--) {
            members[tileOf[vertex]][--sizes[tileOf[vertex]]] = vertex;
        }
        return new Tiling(tileOf, members, isHalved);
    }

    int count() {
        return members.length;
    }

    /** Returns twice the head's tile, plus 1 if the head comes before the tail. A branch would be unpredictable. */
    int kindOf(int tail, int head) {
        long ahead = ((long) (tileOf[head] - tileOf[tail]) << Integer.SIZE) + (head - tail);
        return 2 * tileOf[head] + (int) (ahead >>> 63);
    }
}
