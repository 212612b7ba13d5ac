package org.splitflow.internal.shares;

import java.util.Arrays;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.ShortestPaths;

/**
 * The cheapest paths toward the nearest sink. An arc is on a cheapest path if cost + distance(head) equals
 * distance(tail), within a relative {@link #TIE}. That includes the arcs of a zero-cost cycle, but never a self-loop.
 */
final class CheapestPaths {
    private static final double TIE = 1e-12;

    private CheapestPaths() {}

    /**
     * Sets the weight of every arc that lies on no cheapest path to 0. No path may use an arc whose weight is 0
     * already.
     */
    static void closeOthers(ShareGraph incoming, NumberColumn costs, int[] sinks, double[] weights) {
        double[] distance = distances(incoming, costs, sinks, weights);
        for (int head = 0; head < distance.length; head++) {
            for (int slot = incoming.start()[head]; slot < incoming.start()[head + 1]; slot++) {
                int tail = incoming.head()[slot];
                double through = costs.get(incoming.arc()[slot]) + distance[head];
                if (tail == head || Double.isInfinite(through) || through > distance[tail] * (1 + TIE)) {
                    weights[incoming.arc()[slot]] = 0;
                }
            }
        }
    }

    private static double[] distances(ShareGraph incoming, NumberColumn costs, int[] sinks, double[] weights) {
        double[] distance = new double[incoming.vertexCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.stream(sinks).forEach(sink -> distance[sink] = 0);
        int[] arc = incoming.arc();
        ShortestPaths.shorten(
                distance,
                incoming.start(),
                incoming.head(),
                (head, slot) -> weights[arc[slot]] > 0 ? costs.get(arc[slot]) : Double.POSITIVE_INFINITY);
        return distance;
    }
}
