package org.splitflow.internal.chain;

/** Writes a chain vertex by vertex. It adds up parallel arcs, and drops self-loops. */
public final class ChainWriter {
    private final Chain chain;
    /**
     * The index of the latest arc into each vertex, plus 1. That arc leaves the current vertex if the entry exceeds
     * {@link #first}.
     */
    private final int[] arcInto;

    private int vertex;
    private int first;
    private int arcs;

    public ChainWriter(int size, int mostArcs) {
        chain = new Chain(new int[size + 1], new int[mostArcs], new double[mostArcs], new double[size]);
        arcInto = new int[size];
    }

    public void add(int head, double weight) {
        if (arcInto[head] > first) {
            chain.weight()[arcInto[head] - 1] += weight;
        } else if (head != vertex) {
            chain.target()[arcs] = head;
            chain.weight()[arcs] = weight;
            arcInto[head] = ++arcs;
        }
    }

    public void endVertex(double leak) {
        chain.leak()[vertex] = leak;
        chain.start()[++vertex] = arcs;
        first = arcs;
    }

    public Chain chain() {
        return chain;
    }
}
