package org.splitflow.internal.flow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.Blockage;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Work;

/** A flow held as one double per arc. A full arc has its very capacity, and any other has less. */
public record ArrayFlow(Network network, double value, double[] flows, Optional<Blockage> blockage, Work work)
        implements Flow {
    /** About what a good solve rounds away. Rounds group arcs by it, and where that matters a proof follows. */
    static final double ROUNDING = 1e-12;

    /** The capacity for a flow that reaches it up to rounding, and otherwise the flow. */
    public static double roundedUp(double flow, double capacity) {
        return flow >= capacity * (1 - ROUNDING) ? capacity : flow;
    }

    @Override
    public double on(int arc) {
        return flows[arc];
    }

    @Override
    public List<Integer> bottlenecks() {
        return IntStream.range(0, flows.length)
                .filter(arc -> network.share(arc) > 0 && flows[arc] >= network.capacity(arc))
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return "Flow[value=" + value + "]";
    }
}
