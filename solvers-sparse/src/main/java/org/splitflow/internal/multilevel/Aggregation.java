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
    /**
     * A correction that is constant on each group has steps where the error is smooth, and steps cost more than a slope
     * does. So the groups seem more strongly tied than they are, and would be corrected too little. Damping the two-way
     * flow by this part makes up for it. At a half, corrections could diverge.
     */
    private static final double DAMPING = 0.4;

    /** A group that flow seldom leaves has no slope inside, so its damping is at most this times outflow/mass. */
    private static final double DAMPING_PER_OUTFLOW = 1.2;

    private static final long OPERATIONS_PER_LINK = 12;

    static Aggregation of(Chain chain, double[] unit, double[] throughputs) {
        double[] levels = new double[throughputs.length];
        for (int vertex = 0; vertex < levels.length; vertex++) {
            levels[vertex] = throughputs[vertex] * unit[vertex];
        }
        Links links = Links.of(chain, levels);
        Pairing first = new Pairing(links, throughputs);
        Links pairs = links.merged(first.group, first.groups);
        Pairing second = new Pairing(pairs, first.groupMass);
        Links groups = pairs.merged(second.group, second.groups);
        double[] damping = groups.leaving();
        for (int each = 0; each < damping.length; each++) {
            damping[each] = Math.min(DAMPING, DAMPING_PER_OUTFLOW * damping[each] / second.groupMass[each]);
        }
        groups.damp(damping);
        int[] group = first.group;
        for (int vertex = 0; vertex < group.length; vertex++) {
            group[vertex] = second.group[group[vertex]];
        }
        long allLinks = (long) links.count() + pairs.count() + groups.count();
        return new Aggregation(group, groups.toChain(), 3L * chain.arcCount() + OPERATIONS_PER_LINK * allLinks);
    }
}
