package org.splitflow.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.internal.chain.Chain;

/**
 * Estimates the size of a separator that cuts a chain in two. A <em>ball</em> is the vertices that a breadth-first
 * search has visited, its <em>volume</em> is their number, and its <em>surface</em> is the number of vertices still
 * queued. The surface grows as the square root of the volume on a mesh, as its power 2/3 on a cubic grid, and in
 * proportion to it in a random network. The balls are small, so this costs almost nothing, and a hub or a few long arcs
 * elsewhere do not mislead it.
 */
final class Growth {
    private static final int LARGEST_BALL = 1024;
    private static final int VERTICES_PER_BALL_VERTEX = 32;
    private static final int BALLS = 9;
    /** The volume of the outer ball over that of the inner one. */
    private static final int SPAN = 8;

    /** The surface is about this times a power of the volume: 2.8 on a grid, 3.3 on a cubic grid and 4.3 on a mesh. */
    private static final double USUAL_FACTOR = 3.5;

    /** A hub has this many times the mean number of arcs. */
    private static final int HUB = 20;

    private static final int SAMPLES = 128;
    private static final int HEADS_SEARCHED = 8;

    private Growth() {}

    /**
     * Whether the chain has hubs, and most of a vertex's heads are also heads of its first few heads. So it is in a web
     * graph, whose sites hang on a few pages. Balls grow fast through those, and yet elimination hardly fills.
     */
    static boolean isWebLike(Chain chain) {
        double hub = (double) HUB * chain.arcCount() / chain.size();
        if (IntStream.range(0, chain.size()).noneMatch(vertex -> chain.degree(vertex) > hub)) {
            return false;
        }
        int[] start = chain.start();
        int[] target = chain.target();
        int[] seenBy = new int[chain.size()];
        double shared = 0;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            int vertex = (int) (chain.size() * (sample - 0.5) / SAMPLES);
            for (int arc = start[vertex]; arc < Math.min(start[vertex] + HEADS_SEARCHED, start[vertex + 1]); arc++) {
                for (int onward = start[target[arc]]; onward < start[target[arc] + 1]; onward++) {
                    seenBy[target[onward]] = sample;
                }
            }
            for (int arc = start[vertex]; arc < start[vertex + 1]; arc++) {
                shared += seenBy[target[arc]] == sample ? 1.0 / chain.degree(vertex) : 0;
            }
        }
        return shared > SAMPLES / 2.0;
    }

    /**
     * Returns the surface, extrapolated to a ball of half the vertices. Taking the median of several balls leaves out
     * those that meet the network's boundary or a hub.
     */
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
        // Average two estimates of the exponent. The slope from the inner to the outer ball suits any shape, but is
        // noisy. The outer ball alone gives a steady estimate, but assumes USUAL_FACTOR.
        double exponent = (Math.log((double) outer[median] / inner[median]) / Math.log(SPAN)
                        + Math.log(outer[median] / USUAL_FACTOR) / Math.log(volume))
                / 2;
        return Math.min(
                chain.size(),
                outer[median] * Math.pow(chain.size() / 2.0 / volume, Math.max(0, Math.min(1, exponent))));
    }

    /** Returns the surfaces of the inner and of the outer ball around the centre. */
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
