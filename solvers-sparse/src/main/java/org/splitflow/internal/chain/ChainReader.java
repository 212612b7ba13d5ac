package org.splitflow.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.AbsorbingChain;

/** Copies the components of a vertex system into chains. They must be read in their topological order. */
public final class ChainReader {
    private static final int UNREAD = -1;
    private static final int OUTSIDE = -2;

    private final AbsorbingChain whole;
    /** Each vertex's number in its chain, once that is read; a later component is outside until its turn. */
    private final int[] local;

    public ChainReader(AbsorbingChain whole) {
        this.whole = whole;
        local = new int[whole.vertexCount()];
        Arrays.fill(local, OUTSIDE);
    }

    /** Numbers the vertices from the root, best a vertex where flow enters. */
    public Chain read(Component component, int root) {
        for (int i = 0; i < component.size(); i++) {
            local[component.vertex(i)] = UNREAD;
        }
        int[] vertices = new int[component.size()];
        vertices[0] = root;
        return search(vertices, new int[component.arcCount()], new double[component.arcCount()]);
    }

    private Chain search(int[] vertices, int[] target, double[] weight) {
        int[] start = new int[vertices.length + 1];
        double[] leak = new double[vertices.length];
        IntStream.Builder exitTails = IntStream.builder();
        IntStream.Builder exitSlots = IntStream.builder();
        local[vertices[0]] = 0;
        int found = 1;
        int arcs = 0;
        int layerEnd = 0;
        int depth = 0;
        int width = 0;
        int branching = 0;
        Prefetch prefetch = new Prefetch(whole, place -> vertices[place]);
        for (int next = 0; next < vertices.length; next++) {
            if (next == layerEnd) {
                depth++;
                branching = 0;
                layerEnd = found;
            }
            prefetch.reach(next, found);
            int vertex = vertices[next];
            for (int slot = whole.firstArc(vertex), end = whole.firstArc(vertex + 1); slot < end; slot++) {
                int to = local[whole.head(slot)];
                if (to == UNREAD) {
                    to = found++;
                    local[whole.head(slot)] = to;
                    vertices[to] = whole.head(slot);
                }
                if (to == OUTSIDE) {
                    leak[next] += whole.weight(slot);
                    exitTails.add(next);
                    exitSlots.add(slot);
                } else if (to != next) {
                    target[arcs] = to;
                    weight[arcs++] = whole.weight(slot);
                }
            }
            start[next + 1] = arcs;
            branching += arcs - start[next] > 1 ? 1 : 0;
            width = Math.max(width, branching);
        }
        Chain.Exits exits = new Chain.Exits(
                whole, exitTails.build().toArray(), exitSlots.build().toArray());
        return new Chain(vertices, start, target, weight, leak, exits, depth, width);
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
