package org.splitflow.internal.multilevel;

import org.splitflow.internal.chain.Chain;

/**
 * A chain's arcs as links: one for each pair of adjacent vertices, with a weight in each direction. The links are
 * sorted by their lower end.
 *
 * @param weight link k has entry 2k from its lower end to its higher, and entry 2k + 1 the other way
 */
record Links(int count, int[] lower, int[] higher, double[] weight, double[] leak) {
    /** Returns the links of the flows that these levels cause. */
    static Links of(Chain chain, double[] levels) {
        LinkWriter writer = new LinkWriter(chain.size());
        for (int tail = 0; tail < chain.size(); tail++) {
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                writer.expect(tail, chain.target()[arc]);
            }
        }
        LinkWriter.Filling filling = writer.fill();
        double[] leak = new double[chain.size()];
        for (int tail = 0; tail < chain.size(); tail++) {
            leak[tail] = levels[tail] * chain.leak()[tail];
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                filling.add(tail, chain.target()[arc], levels[tail] * chain.weight()[arc], 0);
            }
        }
        return filling.links(leak);
    }

    int size() {
        return leak.length;
    }

    /** Returns the weight of both directions together. */
    double strength(int link) {
        return weight[2 * link] + weight[2 * link + 1];
    }

    /** Returns the links between the groups. Those within a group are self-loops, which cancel. */
    Links merged(int[] group, int groups) {
        LinkWriter writer = new LinkWriter(groups);
        for (int link = 0; link < count; link++) {
            writer.expect(group[lower[link]], group[higher[link]]);
        }
        LinkWriter.Filling filling = writer.fill();
        for (int link = 0; link < count; link++) {
            filling.add(group[lower[link]], group[higher[link]], weight[2 * link], weight[2 * link + 1]);
        }
        double[] groupLeak = new double[groups];
        for (int vertex = 0; vertex < leak.length; vertex++) {
            groupLeak[group[vertex]] += leak[vertex];
        }
        return filling.links(groupLeak);
    }

    /** Returns the weight that leaves each vertex, its leak included. */
    double[] leaving() {
        double[] leaving = leak.clone();
        for (int link = 0; link < count; link++) {
            leaving[lower[link]] += weight[2 * link];
            leaving[higher[link]] += weight[2 * link + 1];
        }
        return leaving;
    }

    /** Takes this part of the flow that only goes to and fro off the link, which changes no vertex's balance. */
    void damp(int link, double part) {
        double removed = part * Math.min(weight[2 * link], weight[2 * link + 1]);
        weight[2 * link] -= removed;
        weight[2 * link + 1] -= removed;
    }

    Chain toChain() {
        // Counts go two entries ahead, so that filling moves each vertex's start into its place.
        int[] start = new int[size() + 2];
        for (int link = 0; link < count; link++) {
            start[lower[link] + 2] += weight[2 * link] > 0 ? 1 : 0;
            start[higher[link] + 2] += weight[2 * link + 1] > 0 ? 1 : 0;
        }
        LinkWriter.accumulate(start);
        Chain chain = new Chain(start, new int[start[size() + 1]], new double[start[size() + 1]], leak);
        for (int link = 0; link < count; link++) {
            addArc(chain, lower[link], higher[link], weight[2 * link]);
            addArc(chain, higher[link], lower[link], weight[2 * link + 1]);
        }
        return chain;
    }

    private static void addArc(Chain chain, int tail, int head, double weight) {
        if (weight > 0) {
            int arc = chain.start()[tail + 1]++;
            chain.target()[arc] = head;
            chain.weight()[arc] = weight;
        }
    }
}
