package org.splitflow.internal.chain;

/** Writes a chain vertex by vertex. It adds up parallel arcs, and drops self-loops. */
public final class ChainWriter {
    private final Chain chain;
    /**
     * The index of the latest arc into each vertex, plus 1. That arc leaves the current vertex if the entry exceeds
     * {@link #first}.
     */
    private final int[] arcInto;

    private final int spareEnd;
    private int vertex;
    private int first;
    private int arcs;

    public ChainWriter(int size, int mostArcs) {
        chain = new Chain(new int[size + 1], new int[mostArcs + 1], new double[mostArcs + 1], new double[size]);
        arcInto = new int[size + 1];
        // Self-loops go to a spare last arc.
        spareEnd = mostArcs + 1;
        arcInto[0] = spareEnd;
    }

    /** Uses arithmetic instead of branches, which would be unpredictable. */
    public void add(int head, double weight) {
        int isNew = (arcInto[head] - first - 1) >>> 31;
        int end = arcInto[head] + isNew * (arcs + 1 - arcInto[head]);
        chain.target()[end - 1] = head;
        chain.weight()[end - 1] += weight;
        arcInto[head] = end;
        arcs += isNew;
    }

    public void endVertex(double leak) {
        chain.leak()[vertex] = leak;
        arcInto[vertex] = 0;
        chain.start()[++vertex] = arcs;
        arcInto[vertex] = spareEnd;
        first = arcs;
    }

    public Chain chain() {
        return chain;
    }
}
