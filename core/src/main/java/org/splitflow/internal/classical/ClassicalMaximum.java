package org.splitflow.internal.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Work;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.verify.Verifier;

/**
 * The maximum flow without shares, and a minimum cut. Both are empty when the maximum is unbounded.
 *
 * <p>{@link PushRelabel} is quick on most networks, but quadratic along a trunk line with taps, where a {@link Wave} is
 * linear. So it gets a budget, and whenever that runs out it starts again from what waves can send, with a larger one.
 */
public record ClassicalMaximum(Optional<Flow> flow, List<Integer> cut) {
    /** In passes over the edges. Most networks take under ten, and a grid of 400 by 400 fed along one side about a hundred. */
    private static final long FIRST_BUDGET = 200;

    private static final int BUDGET_GROWTH = 4;

    /** Waves go on while one adds this part of what the waves before it in a row have added. */
    private static final double LEAST_GAIN = 1e-6;

    private static final int MOST_WAVES = 24;

    public double value() {
        return flow.map(Flow::value).orElse(Double.POSITIVE_INFINITY);
    }

    /** The maximum, verified against its cut. */
    public static ClassicalMaximum of(Network network) {
        if (new SourceSinkWalks(network, arc -> Double.isInfinite(network.capacity(arc))).smallestArc() >= 0) {
            return new ClassicalMaximum(Optional.empty(), List.of());
        }
        ShareGraph edges = edgesOf(network);
        long budget = FIRST_BUDGET * (edges.head().length + 1L);
        PushRelabel attempt = new PushRelabel(edges, emptyResiduals(network));
        if (attempt.fillsACut(budget)) {
            return verified(network, attempt, List.of());
        }
        double[] residual = emptyResiduals(network);
        Random random = new Random(1);
        do {
            sendWaves(edges, residual, random);
            budget *= BUDGET_GROWTH;
            attempt = new PushRelabel(edges, residual.clone());
        } while (!attempt.fillsACut(budget));
        return verified(network, attempt, List.of("waves"));
    }

    /** Edge 2u is arc u, and edge 2u + 1 its reverse. They are grouped by the vertex that they leave. */
    private static ShareGraph edgesOf(Network network) {
        int[] from = new int[2 * network.arcCount()];
        int[] to = new int[from.length];
        double[] open = new double[from.length];
        Arrays.setAll(from, edge -> edge % 2 == 0 ? network.tail(edge / 2) : network.head(edge / 2));
        Arrays.setAll(to, edge -> from[edge ^ 1]);
        Arrays.setAll(open, edge -> network.share(edge / 2));
        return ShareGraph.of(network.vertexCount(), network.source(), network.sink(), from, to, open);
    }

    /** By edge, what it can take while nothing flows. */
    private static double[] emptyResiduals(Network network) {
        double[] residual = new double[2 * network.arcCount()];
        Arrays.setAll(residual, edge -> edge % 2 == 0 ? network.capacity(edge / 2) : 0);
        return residual;
    }

    private static void sendWaves(ShareGraph edges, double[] residual, Random random) {
        double sent = 0;
        for (int wave = 0; wave < MOST_WAVES; wave++) {
            double gain = new Wave(edges, residual, random).send(new PushRelabel(edges, residual).distances());
            if (!(gain > LEAST_GAIN * sent)) {
                return;
            }
            sent += gain;
        }
    }

    private static ClassicalMaximum verified(Network network, PushRelabel preflow, List<String> methods) {
        int[] distance = preflow.distances();
        int none = network.vertexCount();
        List<Integer> cut = IntStream.range(0, network.arcCount())
                .filter(arc -> network.share(arc) > 0
                        && distance[network.tail(arc)] == none
                        && distance[network.head(arc)] < none)
                .boxed()
                .toList();
        double[] flows = preflow.flowsByArc();
        Arrays.setAll(flows, arc -> ArrayFlow.roundedUp(flows[arc], network.capacity(arc)));
        double value = cut.stream().mapToDouble(network::capacity).sum();
        Flow flow = new ArrayFlow(network, value, flows, Optional.empty(), new Work(0, 0, Map.of(), methods));
        Verifier.checkClassicalMaximum(flow, cut);
        return new ClassicalMaximum(Optional.of(flow), cut);
    }
}
