package org.splitflow.internal.structure;

import java.util.Optional;
import org.splitflow.Blockage;
import org.splitflow.internal.network.ShareGraph;

/**
 * The strongly connected components that the source reaches, in topological order: component c is the vertices from
 * {@code order[start[c]]} up to {@code order[start[c + 1]]}.
 *
 * @param position each vertex's place in {@code order}, or -1 if the source does not reach it
 */
public record Components(int[] order, int[] start, int[] position) {
    /** Below this many arcs, all of a network is in the cache and Tarjan's search is as quick as any. */
    private static final int FEWEST_ARCS_FOR_GIANT = 1 << 16;

    /** The components that the source reaches, found in linear time on one thread. */
    public static Components of(ShareGraph graph) {
        return of(graph, 1);
    }

    /** The components that the source reaches. The result is the same on any number of threads. */
    public static Components of(ShareGraph graph, int threads) {
        int pivot = GiantComponent.pivot(graph);
        Optional<Components> quickly = pivot < 0
                ? TopologicalOrder.of(graph, threads)
                : graph.head().length < FEWEST_ARCS_FOR_GIANT
                        ? Optional.empty()
                        : GiantComponent.around(pivot, graph, threads)
                                .map(giant -> StrongComponents.around(giant, graph));
        return quickly.orElseGet(() -> StrongComponents.of(graph, graph.source()));
    }

    /** The components that any of the roots reaches. */
    public static Components from(int[] roots, ShareGraph graph) {
        return StrongComponents.of(graph, roots);
    }

    public int count() {
        return start.length - 1;
    }

    public boolean reaches(int vertex) {
        return position[vertex] >= 0;
    }

    /** Whether every component is one vertex, with or without self-loops. */
    public boolean areSingleVertices() {
        return count() == order.length;
    }

    /**
     * A vertex of a component that no arc leaves, other than the sink. There is one exactly when the source reaches a
     * vertex that cannot reach the sink.
     */
    public Optional<Blockage> deadEnd(ShareGraph graph) {
        if (areSingleVertices()) {
            // Visiting by vertex number, not in topological order, reads the arc arrays sequentially.
            for (int vertex = 0; vertex < position.length; vertex++) {
                if (reaches(vertex) && vertex != graph.sink() && !hasArcToAnother(graph, vertex)) {
                    return Optional.of(new Blockage.DeadEnd(vertex));
                }
            }
            return Optional.empty();
        }
        for (int component = 0; component < count(); component++) {
            int first = order[start[component]];
            if (first != graph.sink() && !hasExit(graph, component)) {
                return Optional.of(new Blockage.DeadEnd(first));
            }
        }
        return Optional.empty();
    }

    private static boolean hasArcToAnother(ShareGraph graph, int vertex) {
        for (int slot = graph.start()[vertex]; slot < graph.start()[vertex + 1]; slot++) {
            if (graph.head()[slot] != vertex) {
                return true;
            }
        }
        return false;
    }

    /** Whether an arc leaves the component. */
    public boolean hasExit(ShareGraph graph, int component) {
        int end = start[component + 1];
        for (int place = start[component]; place < end; place++) {
            for (int slot = graph.start()[order[place]]; slot < graph.start()[order[place] + 1]; slot++) {
                if (position[graph.head()[slot]] >= end) {
                    return true;
                }
            }
        }
        return false;
    }
}
