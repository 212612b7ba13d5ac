package org.splitflow.internal.multilevel;

/**
 * Sorts links by their lower end, in two passes over them: one to count and one to fill. It then adds up parallel links
 * and drops loops.
 */
final class LinkWriter {
    /** Entry v + 2 first counts the links of v. While filling, entry v + 1 is the next free place of v. */
    private final int[] next;

    LinkWriter(int size) {
        next = new int[size + 2];
    }

    void expect(int one, int other) {
        next[Math.min(one, other) + 2]++;
    }

    Filling fill() {
        accumulate(next);
        return new Filling(next[next.length - 1]);
    }

    /** Replaces each entry by the sum of all up to it. */
    static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** The second pass, which must add exactly the links that were expected. */
    final class Filling {
        private final int[] lower;
        private final int[] higher;
        private final double[] weight;

        private Filling(int count) {
            lower = new int[count];
            higher = new int[count];
            weight = new double[2 * count];
        }

        /** Uses arithmetic instead of a branch, which would be unpredictable. */
        void add(int one, int other, double toOther, double toOne) {
            int isReversed = (other - one) >>> 31;
            int low = one + isReversed * (other - one);
            int link = next[low + 1]++;
            higher[link] = one + other - low;
            weight[2 * link + isReversed] = toOther;
            weight[2 * link + 1 - isReversed] = toOne;
        }

        /** Packs the links in place: each is added to its earlier twin, or else moves to the next free place. */
        Links links(double[] leak) {
            int[] latestInto = new int[leak.length];
            int kept = 0;
            for (int low = 0, link = 0; low < leak.length; low++) {
                for (int first = kept; link < next[low + 1]; link++) {
                    int high = higher[link];
                    if (latestInto[high] > first) {
                        int twin = latestInto[high] - 1;
                        weight[2 * twin] += weight[2 * link];
                        weight[2 * twin + 1] += weight[2 * link + 1];
                    } else if (high != low) {
                        lower[kept] = low;
                        higher[kept] = high;
                        weight[2 * kept] = weight[2 * link];
                        weight[2 * kept + 1] = weight[2 * link + 1];
                        latestInto[high] = ++kept;
                    }
                }
            }
            return new Links(kept, lower, higher, weight, leak);
        }
    }
}
