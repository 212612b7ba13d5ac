package org.splitflow.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.splitflow.internal.network.ShareGraph;

/**
 * Kahn's algorithm, for acyclic networks that the source covers. Its queue lets the processor fetch many vertices at
 * once, where a depth-first search waits for each.
 */
final class TopologicalOrder {
    private TopologicalOrder() {}

    /** One component per vertex, or nothing if there is a cycle or a vertex that the source does not reach. */
    static Optional<Components> of(ShareGraph graph) {
        int[] start = graph.start();
        int[] head = graph.head();
        int[] waiting = new int[graph.vertexCount()];
        for (int vertex : head) {
            waiting[vertex]++;
        }
        if (waiting[graph.source()] > 0) {
            return Optional.empty();
        }
        int[] order = new int[waiting.length];
        int end = 0;
        order[end++] = graph.source();
        Lookahead lookahead = new Lookahead(graph, order);
        for (int next = 0; next < end; next++) {
            lookahead.reach(next, end);
            int vertex = order[next];
            for (int slot = start[vertex], last = start[vertex + 1]; slot < last; slot++) {
                // Always written and kept only when ready: the branch would be unpredictable.
                order[end] = head[slot];
                end += (--waiting[head[slot]] - 1) >>> 31;
            }
        }
        if (end < order.length) {
            return Optional.empty();
        }
        int[] position = waiting;
        for (int place = 0; place < end; place++) {
            position[order[place]] = place;
        }
        int[] bounds = new int[end + 1];
        Arrays.setAll(bounds, place -> place);
        return Optional.of(new Components(order, bounds, position));
    }
}
