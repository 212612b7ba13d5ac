package org.splitflow.internal.multilevel;

import org.splitflow.internal.chain.Chain;

/**
 * The groups of a layer, found by pairing twice, and the chain that they form. Its weights are the flows between the
 * groups, so its levels are the factors by which their throughputs are wrong.
 *
 * @param group each vertex's group
 * @param operations the additions, multiplications and comparisons of flows that it took
 */
record Aggregation(int[] group, Chain chain, long operations) {
    /** An average over the links of all three stages, which covers pairing, merging and damping. */
    private static final long OPERATIONS_PER_LINK = 13;

    static Aggregation of(Chain chain, double[] unit, double[] throughputs, boolean isDamped) {
        double[] levels = new double[throughputs.length];
        for (int vertex = 0; vertex < levels.length; vertex++) {
            levels[vertex] = throughputs[vertex] * unit[vertex];
        }
        Links links = Links.of(chain, levels);
        Pairing first = new Pairing(links, throughputs);
        Links pairs = links.merged(first.group, first.groups);
        Pairing second = new Pairing(pairs, first.groupMass);
        Links groups = pairs.merged(second.group, second.groups);
        if (isDamped) {
            Damping.apply(groups, second.groupMass);
        }
        int[] group = first.group;
        for (int vertex = 0; vertex < group.length; vertex++) {
            group[vertex] = second.group[group[vertex]];
        }
        long allLinks = (long) links.count() + pairs.count() + groups.count();
        return new Aggregation(group, groups.toChain(), 3L * chain.arcCount() + OPERATIONS_PER_LINK * allLinks);
    }
}
