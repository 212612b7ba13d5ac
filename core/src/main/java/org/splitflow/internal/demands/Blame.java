package org.splitflow.internal.demands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitflow.Demand;
import org.splitflow.Topology;
import org.splitflow.internal.flow.Run;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.system.VertexSystem;
import org.splitflow.internal.verify.DeliveryVerifier;

/**
 * Tells whose flow an arc carries, in one solve for all the origins of a destination.
 *
 * <p>Follow the flow backwards from the arc's tail. At each vertex it came in by an arc, or began there, in proportion
 * to the arcs' flows and the vertex's supply. That is a chain like any other: its weights are the flows, turned round,
 * and its leaks are the supplies. What leaks at an origin is that origin's part.
 */
final class Blame {
    private Blame() {}

    /** The pairs of this destination that load the arc, each with its load as the amount. */
    static List<Demand> of(Traffic traffic, Delivery delivery, int arc, Run run) {
        double load = delivery.flows()[arc];
        if (load == 0) {
            return List.of();
        }
        ShareGraph backwards = backwards(traffic, delivery, traffic.tails()[arc]);
        Components components = Components.of(backwards);
        if (components.deadEnd(backwards).isPresent()) {
            throw Traffic.outOfRange();
        }
        double[] levels = run.levels(VertexSystem.of(backwards, components));
        Topology names = traffic.arcs();
        String end = names.vertexName(delivery.destination().vertex());
        List<Demand> pairs = new ArrayList<>();
        for (int origin : delivery.destination().origins()) {
            double part = levels[origin] * delivery.supplies()[origin];
            if (part > 0) {
                pairs.add(new Demand(names.vertexName(origin), end, part * load));
            }
        }
        DeliveryVerifier.checkParts(pairs, load);
        return pairs;
    }

    /** The sink is an added vertex, which stands for all that is outside the network. */
    private static ShareGraph backwards(Traffic traffic, Delivery delivery, int start) {
        int[] origins = delivery.destination().origins();
        int arcCount = delivery.flows().length;
        int outside = delivery.supplies().length;
        int[] tails = Arrays.copyOf(traffic.heads(), arcCount + origins.length);
        int[] heads = Arrays.copyOf(traffic.tails(), tails.length);
        double[] weights = Arrays.copyOf(delivery.flows(), tails.length);
        for (int i = 0; i < origins.length; i++) {
            tails[arcCount + i] = origins[i];
            heads[arcCount + i] = outside;
            weights[arcCount + i] = delivery.supplies()[origins[i]];
        }
        return ShareGraph.of(outside + 1, start, outside, tails, heads, weights);
    }
}
