package org.splitflow.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.AbsorbingChain;

/** Copies the components of a vertex system into chains. They must be read in their topological order. */
public final class ChainReader {
    private static final int UNREAD = -1;
    private static final int OUTSIDE = -2;
    private static final int BLOCK = 256;

    private final AbsorbingChain whole;
    private final ArcStream stream;
    /** Each vertex's number in its chain, once that is read; a later component is outside until its turn. */
    private final int[] local;

    public ChainReader(AbsorbingChain whole, int threads) {
        this.whole = whole;
        stream = new ArcStream(whole, threads);
        local = new int[whole.vertexCount()];
        Arrays.fill(local, OUTSIDE);
    }

    /** Numbers the vertices from the root, best a vertex where flow enters. */
    public Excerpt read(Component component, int root) {
        for (int i = 0; i < component.size(); i++) {
            local[component.vertex(i)] = UNREAD;
        }
        Search search = new Search(component, root);
        stream.run(place -> search.vertices[place], 0, () -> search.found, search::visit);
        Border border = new Border(
                whole,
                Arrays.copyOf(search.vertices, component.size()),
                search.exitTails.build().toArray(),
                search.exitArcs.build().toArray());
        return new Excerpt(search.chain, border, search.depth);
    }

    /** A breadth-first search that writes the chain as it goes. */
    private final class Search {
        final int[] vertices;
        final Chain chain;
        final IntStream.Builder exitTails = IntStream.builder();
        final IntStream.Builder exitArcs = IntStream.builder();
        int found = 1;
        int depth;
        private int next;
        private int layerEnd;

        Search(Component component, int root) {
            int size = component.size();
            vertices = new int[size + 1];
            chain = new Chain(
                    new int[size + 1],
                    new int[component.arcCount()],
                    new double[component.arcCount()],
                    new double[size]);
            vertices[0] = root;
            local[root] = 0;
        }

        void visit(ArcBatch batch) {
            int[] heads = batch.heads;
            int[] target = chain.target();
            double[] weight = chain.weight();
            int arcs = chain.start()[next];
            for (int i = 0, k = 0; i < batch.count; i++) {
                if (i % BLOCK == 0) {
                    prefetch(heads, k, batch.offset[Math.min(batch.count, i + BLOCK)]);
                }
                if (next == layerEnd) {
                    depth++;
                    layerEnd = found;
                }
                for (int last = batch.offset[i + 1]; k < last; k++) {
                    int to = local[heads[k]];
                    if (to == OUTSIDE) {
                        chain.leak()[next] += batch.weights[k];
                        exitTails.add(next);
                        exitArcs.add(batch.firstArc[i] + k - batch.offset[i]);
                    } else if (to != next) {
                        target[arcs] = number(heads[k], to);
                        weight[arcs++] = batch.weights[k];
                    }
                }
                chain.start()[++next] = arcs;
            }
        }

        /** A loop that only reads lets the processor wait for many cache misses at once. The sum goes to a spare place. */
        private void prefetch(int[] heads, int from, int to) {
            int sum = 0;
            for (int k = from; k < to; k++) {
                sum += local[heads[k]];
            }
            vertices[found] = sum;
        }

        /** Gives an unread vertex the next number. It has no branch, which would be unpredictable. */
        private int number(int vertex, int known) {
            int isNew = known >>> 31;
            int number = known + isNew * (found - UNREAD);
            local[vertex] = number;
            vertices[found] = vertex;
            found += isNew;
            return number;
        }
    }

    /**
     * Copies a vertex's shares again, and returns its number in the chain. A vertex with nothing left is not fed, and
     * gets a leak so that its pivot is not 0.
     */
    public int reread(Chain chain, int component, int vertex) {
        int own = local[vertex];
        int arc = chain.start()[own];
        chain.leak()[own] = 0;
        for (int slot = whole.firstArc(vertex); slot < whole.firstArc(vertex + 1); slot++) {
            if (whole.placeOf(whole.head(slot)) >= whole.firstPlace(component + 1)) {
                chain.leak()[own] += whole.weight(slot);
            } else if (whole.head(slot) != vertex) {
                chain.weight()[arc++] = whole.weight(slot);
            }
        }
        if (chain.leaving(own) == 0) {
            chain.leak()[own] = 1;
        }
        return own;
    }
}
