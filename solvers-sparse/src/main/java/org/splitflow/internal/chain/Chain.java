package org.splitflow.internal.chain;

import java.util.Arrays;
import org.splitflow.AbsorbingChain;

/**
 * One strong component as an absorbing chain, renumbered breadth first so that neighbours lie close in memory. The
 * level x of each vertex satisfies x·(leak + Σ weights out) = inflow + Σ x(tail)·weight in. Self-loops cancel.
 *
 * @param vertices each one's number in the network
 * @param start the arcs of vertex v are from {@code start[v]} up to {@code start[v + 1]}
 * @param leak the weight that leaves the component, kept apart and never formed as a difference
 * @param depth the number of breadth-first layers
 * @param width the most vertices in one layer, without those of a single arc, which make no fill
 */
public record Chain(
        int[] vertices, int[] start, int[] target, double[] weight, double[] leak, Exits exits, int depth, int width) {
    /** The arcs that leave the component: each one's tail in the chain, and its number in the whole. */
    public record Exits(AbsorbingChain whole, int[] tail, int[] slot) {}

    /** Picks the chain's own entries from inflows that go by the network's vertices. */
    public double[] inflow(double[] byVertex) {
        double[] inflow = new double[size()];
        Arrays.setAll(inflow, i -> byVertex[vertices[i]]);
        return inflow;
    }

    /** Puts the chain's levels in the place of its inflows, and adds what leaves it to those of later vertices. */
    public void passOn(double[] solved, double[] byVertex) {
        for (int i = 0; i < size(); i++) {
            byVertex[vertices[i]] = solved[i];
        }
        for (int exit = 0; exit < exits.slot.length; exit++) {
            int slot = exits.slot[exit];
            byVertex[exits.whole.head(slot)] += solved[exits.tail[exit]] * exits.whole.weight(slot);
        }
    }

    public int size() {
        return vertices.length;
    }

    public int arcCount() {
        return start[size()];
    }

    /** The leak and the weights of a vertex together. */
    public double leaving(int vertex) {
        double sum = leak[vertex];
        for (int arc = start[vertex]; arc < start[vertex + 1]; arc++) {
            sum += weight[arc];
        }
        return sum;
    }
}
