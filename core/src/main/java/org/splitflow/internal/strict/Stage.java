package org.splitflow.internal.strict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitflow.Blockage;
import org.splitflow.Trace;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * One strict-flow problem: a whole network, or what the earlier rounds of Algorithm 2 leave of it.
 *
 * @param shares by arc, 0 for an arc that is closed or dropped
 * @param capacities by arc, less the flow of the earlier rounds
 */
public record Stage(
        PackedNetwork network, ShareGraph graph, Components components, double[] shares, double[] capacities) {
    /** The stage that these flows leave: the unsaturated arcs, with rescaled shares and remaining capacities. */
    public static Stage leftBy(PackedNetwork network, double[] flows) {
        double[] remaining = new double[flows.length];
        Arrays.setAll(remaining, arc -> network.capacity(arc) - flows[arc]);
        return withRooms(network, remaining);
    }

    /** The stage of the arcs that have some capacity left, which is given by arc. */
    public static Stage withRooms(PackedNetwork network, double[] remaining) {
        PhaseClock.enter(PhaseClock.COVERAGE);
        double[] shares = rescaledShares(network, remaining);
        ShareGraph graph = network.graphOf(shares);
        return new Stage(network, graph, Components.of(graph), shares, remaining);
    }

    private static double[] rescaledShares(PackedNetwork network, double[] remaining) {
        double[] shares = new double[remaining.length];
        Arrays.setAll(shares, arc -> remaining[arc] > 0 ? network.share(arc) : 0);
        double[] sums = network.sumsByTail(shares);
        Arrays.setAll(shares, arc -> shares[arc] > 0 ? shares[arc] / sums[network.tail(arc)] : 0);
        return shares;
    }

    /** A snapshot of an array by arc, for a {@link Trace}. */
    public static List<Double> listOf(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    public Optional<Blockage> deadEnd() {
        return components.deadEnd(graph);
    }

    /** Whether the arc can limit the flow: it is open, its tail is fed, and its capacity is finite. */
    boolean limits(int arc) {
        return shares[arc] > 0 && capacities[arc] < Double.POSITIVE_INFINITY && components.reaches(network.tail(arc));
    }

    /** Throws if no arc limits the flow. This is decided from the structure, since a tiny flow may round to 0. */
    void requireBounded() {
        for (int arc = 0; arc < shares.length; arc++) {
            if (limits(arc)) {
                return;
            }
        }
        throw Refusals.unbounded();
    }
}
