package org.splitflow.internal.chain;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * An absorbing Markov chain in compressed rows. The level x of each vertex satisfies x·(leak + Σ weights out) = inflow
 * + Σ x(tail)·weight in. There are no self-loops, since they cancel.
 *
 * @param start the arcs of vertex v are from {@code start[v]} up to {@code start[v + 1]}
 * @param leak each vertex's weight that leaves the chain; it is stored, so that no subtraction has to recover it
 */
public record Chain(int[] start, int[] target, double[] weight, double[] leak) {
    public int size() {
        return leak.length;
    }

    public int arcCount() {
        return start[size()];
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /**
     * Returns the chain of these vertices alone, whose other arcs become leaks.
     *
     * @param place gives each vertex's index among the members, or a negative number
     */
    public Chain within(int[] members, IntUnaryOperator place) {
        ChainWriter writer = new ChainWriter(
                members.length, Arrays.stream(members).map(this::degree).sum());
        for (int member : members) {
            double outside = leak[member];
            for (int arc = start[member]; arc < start[member + 1]; arc++) {
                int head = place.applyAsInt(target[arc]);
                if (head >= 0) {
                    writer.add(head, weight[arc]);
                } else {
                    outside += weight[arc];
                }
            }
            writer.endVertex(outside);
        }
        return writer.chain();
    }

    /** Returns the total weight that leaves the vertex: its leak plus the weights of its arcs. */
    public double leaving(int vertex) {
        double sum = leak[vertex];
        for (int arc = start[vertex]; arc < start[vertex + 1]; arc++) {
            sum += weight[arc];
        }
        return sum;
    }
}
