package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Topology;
import org.splitflow.Work;
import org.splitflow.internal.Refusals;

/**
 * Loads stored as one double per arc.
 *
 * @param peak the largest load/capacity, counting only the demands that are delivered
 */
record ArcLoads(
        Topology topology,
        double[] loads,
        double peak,
        List<Integer> bottlenecks,
        List<Demand> heaviestPairs,
        List<Demand> undeliverable,
        Work work)
        implements Loads {
    /** Arcs whose utilisations are within this relative distance of the largest count as tied with it. */
    private static final double TIE = 1e-9;

    static ArcLoads of(Topology topology, double[] loads, List<Demand> undeliverable, Work work) {
        double peak = peakOf(topology, loads);
        if (peak == 0 && undeliverable.isEmpty()) {
            throw Refusals.unbounded();
        }
        List<Integer> bottlenecks = limiting(topology, loads)
                .filter(arc -> loads[arc] / topology.capacity(arc) >= peak * (1 - TIE))
                .boxed()
                .toList();
        return new ArcLoads(topology, loads, peak, bottlenecks, List.of(), List.copyOf(undeliverable), work);
    }

    /** The largest load over capacity, or 0 if no finite arc has a load. */
    static double peakOf(Topology topology, double[] loads) {
        OptionalDouble peak = limiting(topology, loads)
                .mapToDouble(arc -> loads[arc] / topology.capacity(arc))
                .max();
        if (!(peak.orElse(1) >= Double.MIN_NORMAL && 1 / peak.orElse(1) >= Double.MIN_NORMAL)
                || !Arrays.stream(loads).allMatch(Double::isFinite)) {
            throw Traffic.outOfRange();
        }
        return peak.orElse(0);
    }

    private static IntStream limiting(Topology topology, double[] loads) {
        return IntStream.range(0, loads.length)
                .filter(arc -> loads[arc] > 0 && topology.capacity(arc) < Double.POSITIVE_INFINITY);
    }

    ArcLoads withHeaviestPairs(List<Demand> pairs) {
        return new ArcLoads(topology, loads, peak, bottlenecks, pairs, undeliverable, work);
    }

    @Override
    public double factor() {
        return 1 / utilisation();
    }

    @Override
    public double utilisation() {
        return undeliverable.isEmpty() ? peak : Double.POSITIVE_INFINITY;
    }

    @Override
    public double on(int arc) {
        return loads[arc];
    }

    @Override
    public String toString() {
        return "Loads[factor=" + factor() + "]";
    }
}
