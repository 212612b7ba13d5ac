package org.splitflow.internal.sparse;

import java.util.Arrays;
import org.splitflow.internal.chain.Chain;

/**
 * Estimates how many vertices it takes to cut a chain in two, from how a ball's surface grows with its volume: as the
 * square root on a mesh, as the power 2/3 in a cube, and in proportion in a random network. A ball is small, so this
 * costs next to nothing, and a hub or a few long arcs elsewhere do not mislead it.
 */
final class Growth {
    private static final int LARGEST_BALL = 1024;
    private static final int VERTICES_PER_BALL_VERTEX = 32;
    private static final int BALLS = 9;
    /** The volume of the outer ball over that of the inner one. */
    private static final int SPAN = 8;

    /** The surface is about this times a power of the volume: 2.8 on a grid, 3.3 in a cube and 4.3 on a mesh. */
    private static final double USUAL_FACTOR = 3.5;

    private Growth() {}

    /** The surface that a ball of half the vertices would have. Medians leave out the balls that meet an edge or a hub. */
    static double separator(Chain chain) {
        int volume = Math.max(SPAN, Math.min(LARGEST_BALL, chain.size() / VERTICES_PER_BALL_VERTEX));
        int[] seenBy = new int[chain.size()];
        int[] inner = new int[BALLS];
        int[] outer = new int[BALLS];
        for (int ball = 0; ball < BALLS; ball++) {
            int[] surfaces =
                    surfaces(chain, (int) (chain.size() * (ball + 1L) / (BALLS + 1)), volume, seenBy, ball + 1);
            inner[ball] = surfaces[0];
            outer[ball] = surfaces[1];
        }
        Arrays.sort(inner);
        Arrays.sort(outer);
        int median = BALLS / 2;
        // Two sizes give the exponent of any shape, but a noisy one. One size gives a steady one of the usual shapes.
        double exponent = (Math.log((double) outer[median] / inner[median]) / Math.log(SPAN)
                        + Math.log(outer[median] / USUAL_FACTOR) / Math.log(volume))
                / 2;
        return Math.min(
                chain.size(),
                outer[median] * Math.pow(chain.size() / 2.0 / volume, Math.max(0, Math.min(1, exponent))));
    }

    /** How many vertices a breadth-first search has found but not yet left, at the inner and at the outer volume. */
    private static int[] surfaces(Chain chain, int centre, int volume, int[] seenBy, int ball) {
        int[] queue = new int[volume];
        int[] surfaces = {1, 1};
        queue[0] = centre;
        seenBy[centre] = ball;
        int found = 1;
        for (int next = 0; next < Math.min(found, volume); next++) {
            for (int arc = chain.start()[queue[next]]; arc < chain.start()[queue[next] + 1]; arc++) {
                int head = chain.target()[arc];
                if (seenBy[head] != ball && found++ < volume) {
                    queue[found - 1] = head;
                }
                seenBy[head] = ball;
            }
            surfaces[next < volume / SPAN ? 0 : 1] = Math.max(1, found - next - 1);
        }
        return surfaces;
    }
}
