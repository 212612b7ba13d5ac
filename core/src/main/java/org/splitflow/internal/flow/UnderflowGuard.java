package org.splitflow.internal.flow;

import org.splitflow.internal.system.VertexSystem;

/**
 * A throughput that underflows is harmless unless a basin behind it multiplies what was lost. The guard feeds every
 * faint vertex with the most that it can have lost, and sees how much of that arrives elsewhere.
 */
final class UnderflowGuard {
    private static final double NEGLIGIBLE = 1e-12;
    /** Flows this far below the value are reported without their relative accuracy. */
    private static final double INVISIBLE = 1e-280;

    private UnderflowGuard() {}

    static void check(VertexSystem system, double[] throughputs, Run run) {
        double[] feed = new double[throughputs.length];
        for (int vertex : system.components().order()) {
            feed[vertex] = throughputs[vertex] < Ray.FAINT ? 1 : 0;
        }
        VertexSystem probe = new VertexSystem(system.graph(), system.components(), feed);
        double[] gain = probe.toVertices(run.solveUncounted(probe));
        for (int vertex = 0; vertex < gain.length; vertex++) {
            if (!(Ray.FAINT * gain[vertex] <= NEGLIGIBLE * throughputs[vertex] + INVISIBLE)) {
                throw run.unusableSolution();
            }
        }
    }
}
