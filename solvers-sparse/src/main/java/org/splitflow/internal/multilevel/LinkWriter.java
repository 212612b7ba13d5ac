package org.splitflow.internal.multilevel;

import java.util.Arrays;

/**
 * Sorts links by their lower end, in two passes over them: one to count and one to fill. It then adds up parallel links
 * and drops loops. Its inner steps use arithmetic instead of branches, which would be unpredictable.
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

        void add(int one, int other, double toOther, double toOne) {
            int isReversed = (other - one) >>> 31;
            int low = one + isReversed * (other - one);
            int link = next[low + 1]++;
            lower[link] = low;
            higher[link] = one + other - low;
            weight[2 * link + isReversed] = toOther;
            weight[2 * link + 1 - isReversed] = toOne;
        }

        /** Packs the links in place. Each is cleared, and added to its earlier twin or else to the next free place. */
        Links links(double[] leak) {
            int[] latestInto = new int[leak.length];
            int[] latestFrom = new int[leak.length];
            Arrays.fill(latestFrom, -1);
            int kept = 0;
            for (int link = 0; link < lower.length; link++) {
                int low = lower[link];
                int high = higher[link];
                double up = weight[2 * link];
                double down = weight[2 * link + 1];
                weight[2 * link] = 0;
                weight[2 * link + 1] = 0;
                int isLink = (low - high) >>> 31;
                int isNew = ((latestFrom[high] - low) >>> 31) | (1 - isLink);
                int place = latestInto[high] + isNew * (kept - latestInto[high]);
                latestFrom[high] = low;
                latestInto[high] = place;
                lower[place] = low;
                higher[place] = high;
                weight[2 * place] += isLink * up;
                weight[2 * place + 1] += isLink * down;
                kept += isNew & isLink;
            }
            return new Links(kept, lower, higher, weight, leak);
        }
    }
}
