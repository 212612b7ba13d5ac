package org.splitflow.internal.demands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitflow.Demand;
import org.splitflow.internal.network.SearchTree;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.system.VertexSystem;
import org.splitflow.internal.verify.DeliveryVerifier;

/**
 * Splits an arc's flow toward one destination among the origins, in a single solve.
 *
 * <p>Follow the flow backwards from the arc's tail. At each vertex it came in by an arc, or began there, in proportion
 * to the arcs' flows and the vertex's supply. That is an absorbing Markov chain: its weights are the reversed flows,
 * and each supply is a weight into its sink. The probability of being absorbed from an origin is that origin's part.
 */
final class Blame {
    private Blame() {}

    /** The pairs of this destination that load the arc, each with its load as the amount. */
    static List<Demand> of(Traffic traffic, Delivery delivery, int arc, SystemSolver solver) {
        double load = delivery.flows()[arc];
        if (load == 0) {
            return List.of();
        }
        ShareGraph backwards = backwards(traffic, delivery, traffic.tails()[arc]);
        Components components = Components.of(backwards);
        if (components.deadEnd(backwards).isPresent()) {
            throw Traffic.outOfRange();
        }
        VertexSystem system = VertexSystem.of(backwards, components);
        double[] visits = solver.levels(system, solver.prepare(system));
        Endpoints endpoints = traffic.endpoints();
        List<Demand> pairs = new ArrayList<>();
        for (int origin : delivery.delivered().origins()) {
            double part = 0;
            for (int vertex : endpoints.vertices(origin)) {
                // An origin's arc into the sink is its last.
                int last = backwards.start()[vertex + 1] - 1;
                boolean supplies =
                        last >= backwards.start()[vertex] && backwards.head()[last] == backwards.sink();
                part += supplies ? visits[vertex] * backwards.share()[last] : 0;
            }
            if (part > 0) {
                pairs.add(endpoints.demand(origin, delivery.delivered().end(), part * load));
            }
        }
        DeliveryVerifier.checkParts(pairs, load);
        return pairs;
    }

    /**
     * The graph of the reversed flows, as shares. Its sink is an added vertex, which each origin enters with its supply.
     */
    private static ShareGraph backwards(Traffic traffic, Delivery delivery, int start) {
        int[] origins = traffic.endpoints().vertices(delivery.delivered().origins());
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
        // Where flows underflow, a vertex may send a trace and receive nothing. Such a vertex leads back to no origin.
        SearchTree supplied =
                new SearchTree(ShareGraph.of(outside + 1, outside, start, heads, tails, weights), weights);
        double[] sums = new double[outside + 1];
        for (int arc = 0; arc < weights.length; arc++) {
            weights[arc] = supplied.contains(heads[arc]) ? weights[arc] : 0;
            sums[tails[arc]] += weights[arc];
        }
        Arrays.setAll(weights, arc -> weights[arc] > 0 ? weights[arc] / sums[tails[arc]] : 0);
        return ShareGraph.of(outside + 1, start, outside, tails, heads, weights);
    }
}
