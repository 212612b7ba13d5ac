package org.splitflow.internal.flow;

import java.util.Arrays;
import org.splitflow.internal.system.VertexSystem;

/**
 * Any product in a solve may underflow. That misplaces a tiny flow, which is harmless unless a basin behind it
 * multiplies what was lost. The guard feeds every vertex with the most that it can have lost, and sees what comes of it.
 */
final class UnderflowGuard {
    /** At one vertex, relative to the largest throughput: the smallest double, lost ten million times. */
    private static final double LOST = 1e7 * Double.MIN_VALUE;

    private static final double NEGLIGIBLE = 1e-12;
    /** With a margin of n² for the largest network, relative to the largest throughput. */
    private static final double LEAST_SAFE_FLOW = 1e-270;

    private UnderflowGuard() {}

    /**
     * If every arc carries at least φ, a unit from the source visits each vertex with a chance of at least φ/2n. So what
     * is lost at a vertex changes no throughput by more than 2n/φ times as much, relative to that throughput.
     */
    static boolean isNeeded(double leastFlow, double mostThroughput) {
        return leastFlow < LEAST_SAFE_FLOW * mostThroughput;
    }

    static void check(VertexSystem system, double[] throughputs, double mostThroughput, Run run) {
        run.noteFaintFlows();
        double[] feed = new double[throughputs.length];
        Arrays.fill(feed, 1);
        double[] gain = run.prepare(system).apply(feed);
        for (int vertex = 0; vertex < gain.length; vertex++) {
            if (!(LOST * mostThroughput * gain[vertex] <= NEGLIGIBLE * throughputs[vertex] + Ray.FAINT)) {
                throw run.unusableSolution();
            }
        }
    }
}
