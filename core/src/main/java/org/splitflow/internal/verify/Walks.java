package org.splitflow.internal.verify;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.splitflow.Network;
import org.splitflow.Topology;

/** The verifier's own reachability, over linked lists of arcs. */
final class Walks {
    private final Network network;
    private final IntPredicate usable;
    private final boolean[] fed;

    Walks(Network network, IntPredicate usable) {
        this.network = network;
        this.usable = usable;
        this.fed = search(network, usable, IntStream.of(network.source()), network::tail, network::head);
    }

    boolean feeds(int vertex) {
        return fed[vertex];
    }

    /** By vertex, whether it reaches the sink. */
    boolean[] drained() {
        return search(network, usable, IntStream.of(network.sink()), network::head, network::tail);
    }

    /** Whether the source reaches a vertex that cannot reach the sink. */
    boolean feedsDeadEnd() {
        boolean[] drained = drained();
        return IntStream.range(0, fed.length).anyMatch(vertex -> fed[vertex] && !drained[vertex]);
    }

    /** Whether the source reaches the tail of such an arc. */
    boolean feedsArc(IntPredicate wanted) {
        return IntStream.range(0, network.arcCount()).anyMatch(arc -> fed[network.tail(arc)] && wanted.test(arc));
    }

    /** By vertex, whether usable arcs lead to it from a root, each taken from its near end to its far one. */
    static boolean[] search(
            Topology network, IntPredicate usable, IntStream roots, IntUnaryOperator nearEnd, IntUnaryOperator farEnd) {
        int[] firstArc = new int[network.vertexCount()];
        int[] nextArc = new int[network.arcCount()];
        Arrays.fill(firstArc, -1);
        for (int arc = 0; arc < nextArc.length; arc++) {
            if (usable.test(arc)) {
                nextArc[arc] = firstArc[nearEnd.applyAsInt(arc)];
                firstArc[nearEnd.applyAsInt(arc)] = arc;
            }
        }
        boolean[] seen = new boolean[firstArc.length];
        int[] pending = new int[firstArc.length];
        int count = 0;
        for (int root : roots.distinct().toArray()) {
            seen[root] = true;
            pending[count++] = root;
        }
        for (int done = 0; done < count; done++) {
            for (int arc = firstArc[pending[done]]; arc >= 0; arc = nextArc[arc]) {
                int vertex = farEnd.applyAsInt(arc);
                if (!seen[vertex]) {
                    seen[vertex] = true;
                    pending[count++] = vertex;
                }
            }
        }
        return seen;
    }
}
