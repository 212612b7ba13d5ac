package org.splitflow.internal.chain;

import org.splitflow.AbsorbingChain;

/**
 * How a component, numbered from 0, is joined to its system.
 *
 * @param vertices each one's number in the network
 * @param exitTails for each arc that leaves the component, its tail there
 * @param exitArcs and its number in the whole
 */
public record Border(AbsorbingChain whole, int[] vertices, int[] exitTails, int[] exitArcs) {
    /** Picks the component's own entries from inflows that go by the network's vertices. */
    public double[] inflow(double[] byVertex) {
        double[] inflow = new double[vertices.length];
        for (int i = 0; i < inflow.length; i++) {
            inflow[i] = byVertex[vertices[i]];
        }
        return inflow;
    }

    /** Puts the component's levels in the place of its inflows, and adds what leaves it to those of later vertices. */
    public void passOn(double[] solved, double[] byVertex) {
        for (int i = 0; i < vertices.length; i++) {
            byVertex[vertices[i]] = solved[i];
        }
        for (int exit = 0; exit < exitArcs.length; exit++) {
            byVertex[whole.head(exitArcs[exit])] += solved[exitTails[exit]] * whole.weight(exitArcs[exit]);
        }
    }
}
