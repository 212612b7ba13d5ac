package org.splitflow.internal.structure;

import org.splitflow.internal.network.ShareGraph;

/** Tarjan's algorithm, with a stack of its own in place of recursion. */
final class StrongComponents {
    private static final int UNSEEN = 0;

    private final int[] start;
    private final int[] head;
    /** {@link #UNSEEN}; then the visit number; then the maximum int less the component, which no visit lowers to. */
    private final int[] mark;

    private final int[] open;
    private final int[] pathVertex;
    private final int[] pathSlot;
    private final int[] pathLow;
    private int openCount;
    private int depth = -1;
    private int visits;
    private int found;

    private StrongComponents(ShareGraph graph) {
        start = graph.start();
        head = graph.head();
        mark = new int[graph.vertexCount()];
        open = new int[mark.length];
        pathVertex = new int[mark.length];
        pathSlot = new int[mark.length];
        pathLow = new int[mark.length];
    }

    /** Within a component the vertices keep the network's order. */
    static Components of(ShareGraph graph, int... roots) {
        StrongComponents search = new StrongComponents(graph);
        for (int root : roots) {
            if (search.mark[root] == UNSEEN) {
                search.enter(root);
            }
            while (search.depth >= 0) {
                search.advance();
            }
        }
        return search.sorted();
    }

    private void enter(int vertex) {
        mark[vertex] = ++visits;
        open[openCount++] = vertex;
        depth++;
        pathVertex[depth] = vertex;
        pathSlot[depth] = start[vertex];
        pathLow[depth] = visits;
    }

    /** Follows the next arc to an unseen vertex, or else leaves the deepest vertex. */
    private void advance() {
        int vertex = pathVertex[depth];
        int low = pathLow[depth];
        for (int slot = pathSlot[depth], end = start[vertex + 1]; slot < end; slot++) {
            int seen = mark[head[slot]];
            if (seen == UNSEEN) {
                pathSlot[depth] = slot + 1;
                pathLow[depth] = low;
                enter(head[slot]);
                return;
            }
            low = Math.min(low, seen);
        }
        depth--;
        if (low < mark[vertex]) {
            pathLow[depth] = Math.min(pathLow[depth], low);
            return;
        }
        do {
            mark[open[--openCount]] = Integer.MAX_VALUE - found;
        } while (open[openCount] != vertex);
        found++;
    }

    /** Components were found last first. */
    private Components sorted() {
        int firstMark = Integer.MAX_VALUE - found + 1;
        int[] bounds = new int[found + 1];
        for (int each : mark) {
            if (each != UNSEEN) {
                bounds[each - firstMark + 1]++;
            }
        }
        for (int component = 0; component < found; component++) {
            bounds[component + 1] += bounds[component];
        }
        int[] next = bounds.clone();
        int[] order = new int[visits];
        int[] position = mark;
        for (int vertex = 0; vertex < mark.length; vertex++) {
            position[vertex] = mark[vertex] == UNSEEN ? -1 : next[mark[vertex] - firstMark]++;
            if (position[vertex] >= 0) {
                order[position[vertex]] = vertex;
            }
        }
        return new Components(order, bounds, position);
    }
}
