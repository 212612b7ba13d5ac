package org.splitflow.internal.multilevel;

/**
 * A correction that is constant on each group has steps where the error is smooth, and steps cost more than a slope
 * does. So the groups seem more strongly tied than they are, and would be corrected too little. Taking a part of the
 * two-way flow off their links makes up for it, but only where there is such a slope.
 */
final class Damping {
    /** At a half, corrections could diverge even on a grid. */
    private static final double LARGEST_PART = 0.4;
    /** A group that flow seldom leaves has no slope inside, so its part is at most this times outflow/mass. */
    private static final double PART_PER_OUTFLOW = 1.2;
    /**
     * Across a link that is weak at both ends, the error really has a step. So below this fraction of their strongest
     * links, the part falls in proportion.
     */
    private static final double WEAK = 0.25;

    private Damping() {}

    /** A group's mass is the total throughput of its vertices. */
    static void apply(Links groups, double[] mass) {
        double[] parts = groups.leaving();
        for (int group = 0; group < parts.length; group++) {
            parts[group] = Math.min(LARGEST_PART, PART_PER_OUTFLOW * parts[group] / mass[group]);
        }
        int[] lower = groups.lower();
        int[] higher = groups.higher();
        double[] strongest = new double[parts.length];
        for (int link = 0; link < groups.count(); link++) {
            strongest[lower[link]] = Math.max(strongest[lower[link]], groups.strength(link));
            strongest[higher[link]] = Math.max(strongest[higher[link]], groups.strength(link));
        }
        for (int link = 0; link < groups.count(); link++) {
            double strong = WEAK * Math.min(strongest[lower[link]], strongest[higher[link]]);
            double fraction = groups.strength(link) < strong ? groups.strength(link) / strong : 1;
            groups.damp(link, fraction * (parts[lower[link]] + parts[higher[link]]) / 2);
        }
    }
}
