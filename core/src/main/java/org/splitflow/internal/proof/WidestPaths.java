package org.splitflow.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Heap;

/**
 * The widest paths from a graph's source, where a path's width is the least key of its arcs. As in Prim's algorithm,
 * the tree always grows by the arc of largest key. If a key is the value at which an arc fills, a vertex's width is the
 * value at which its last path from the source is cut.
 *
 * @param widths by vertex
 * @param tree the arcs of the paths
 */
record WidestPaths(double[] widths, BitSet tree) {
    /** Finds the paths for keys that are indexed by arc. No key may be NaN. */
    static WidestPaths of(ShareGraph graph, double[] keys) {
        double[] widths = new double[graph.vertexCount()];
        Arrays.fill(widths, Double.NaN);
        int[] best = new int[widths.length];
        Arrays.fill(best, -1);
        double[] bestKey = new double[widths.length];
        BitSet tree = new BitSet();
        Heap offers = new Heap();
        offers.add(graph.source(), Double.POSITIVE_INFINITY);
        double width = Double.POSITIVE_INFINITY;
        while (!offers.isEmpty()) {
            int vertex = offers.take();
            if (!Double.isNaN(widths[vertex])) {
                continue;
            }
            if (best[vertex] >= 0) {
                tree.set(best[vertex]);
                width = Math.min(width, bestKey[vertex]);
            }
            widths[vertex] = width;
            for (int slot = graph.start()[vertex]; slot < graph.start()[vertex + 1]; slot++) {
                int next = graph.head()[slot];
                int arc = graph.arc()[slot];
                if (Double.isNaN(widths[next]) && (best[next] < 0 || keys[arc] > bestKey[next])) {
                    best[next] = arc;
                    bestKey[next] = keys[arc];
                    offers.add(next, keys[arc]);
                }
            }
        }
        return new WidestPaths(widths, tree);
    }
}
