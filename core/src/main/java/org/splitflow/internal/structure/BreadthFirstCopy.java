package org.splitflow.internal.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.internal.network.ShareGraph;

/**
 * Copies strong components, each numbered breadth first, so that neighbours lie close in memory. The components must be
 * copied in topological order.
 */
public final class BreadthFirstCopy {
    private static final int UNREAD = -1;
    private static final int OUTSIDE = -2;
    private static final int BLOCK = 256;

    private final int[] order;
    private final ArcStream stream;

    /**
     * Each vertex's number in its copy. It is {@link #OUTSIDE} until the vertex's component is read, and then
     * {@link #UNREAD} until the search finds the vertex.
     */
    private final int[] local;

    public BreadthFirstCopy(ShareGraph graph, Components components, int threads) {
        order = components.order();
        stream = new ArcStream(graph, true, threads);
        local = new int[graph.vertexCount()];
        Arrays.fill(local, OUTSIDE);
    }

    /**
     * Copies the component of the {@code size} vertices from place {@code from} on, which have at most so many arcs.
     */
    public Copy read(int from, int size, int arcCount, int root) {
        for (int place = from; place < from + size; place++) {
            local[order[place]] = UNREAD;
        }
        Copy copy = new Copy(size, arcCount, root);
        stream.run(copy.vertices, 0, () -> copy.found, copy::visit);
        return copy;
    }

    /** The number that a vertex got in the copy of its component. */
    public int numberOf(int vertex) {
        return local[vertex];
    }

    /** One component in compressed rows, without self-loops, which the search writes as it goes. */
    public final class Copy {
        /** The graph's vertex for each number. The last entry is spare. */
        public final int[] vertices;

        public final int[] start;
        public final int[] target;
        public final double[] weight;

        /** Each vertex's weight that leaves the component. */
        public final double[] leak;

        /** For each arc that leaves the component, its tail's number. */
        public final IntStream.Builder exitTails = IntStream.builder();

        public final IntStream.Builder exitSlots = IntStream.builder();

        private int found = 1;
        private int next;

        private Copy(int size, int arcCount, int root) {
            vertices = new int[size + 1];
            start = new int[size + 1];
            target = new int[arcCount];
            weight = new double[arcCount];
            leak = new double[size];
            vertices[0] = root;
            local[root] = 0;
        }

        private void visit(ArcBatch batch) {
            int[] heads = batch.heads;
            int arcs = start[next];
            for (int i = 0, k = 0; i < batch.count; i++) {
                if (i % BLOCK == 0) {
                    prefetch(heads, k, batch.offset[Math.min(batch.count, i + BLOCK)]);
                }
                for (int last = batch.offset[i + 1]; k < last; k++) {
                    int to = local[heads[k]];
                    if (to == OUTSIDE) {
                        leak[next] += batch.weights[k];
                        exitTails.add(next);
                        exitSlots.add(batch.firstSlot[i] + k - batch.offset[i]);
                    } else if (to != next) {
                        target[arcs] = number(heads[k], to);
                        weight[arcs++] = batch.weights[k];
                    }
                }
                start[++next] = arcs;
            }
        }

        /**
         * Loads the heads' numbers into the cache: in a loop that only reads, the cache misses overlap. The sum is
         * stored in an unused entry, so that the JIT compiler cannot drop the reads.
         */
        private void prefetch(int[] heads, int from, int to) {
            int sum = 0;
            for (int k = from; k < to; k++) {
                sum += local[heads[k]];
            }
            vertices[found] = sum;
        }

        /**
         * Returns the vertex's number, which is the next free one if the vertex is unread. It uses arithmetic instead
         * of a branch, which would be unpredictable.
         */
        private int number(int vertex, int known) {
            int isNew = known >>> 31;
            int number = known + isNew * (found - UNREAD);
            local[vertex] = number;
            vertices[found] = vertex;
            found += isNew;
            return number;
        }
    }
}
