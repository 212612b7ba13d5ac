package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.splitflow.Loads;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.solve.Extras;

/**
 * A topology that carries demands, with the shares of each destination.
 *
 * @param weightsToward maps a destination's vertices to a new array of its weights by arc; any thread may call it
 */
public record Traffic(
        ArcList arcs,
        int[] tails,
        int[] heads,
        int[] zeroCapacityArcs,
        Endpoints endpoints,
        Function<int[], double[]> weightsToward) {

    public static Traffic of(ArcList arcs, Endpoints endpoints, Function<int[], double[]> weightsToward) {
        int count = arcs.arcCount();
        return new Traffic(
                arcs,
                IntStream.range(0, count).map(arcs::tail).toArray(),
                IntStream.range(0, count).map(arcs::head).toArray(),
                IntStream.range(0, count).filter(arc -> arcs.capacity(arc) == 0).toArray(),
                endpoints,
                weightsToward);
    }

    /** The verified loads, with the pairs that load the first bottleneck most. */
    public Loads loads(List<Destination> destinations, Options options) {
        ArcLoads loads = new LoadSum(this, destinations, options).add(true);
        if (loads.bottlenecks().isEmpty()) {
            return loads;
        }
        return Extras.attempt(
                        () -> new LoadSum(this, destinations, options)
                                .heaviestPairs(loads.bottlenecks().get(0)),
                        options,
                        "the pairs on the worst arc are not listed")
                .map(loads::withHeaviestPairs)
                .orElse(loads);
    }

    /** The loads before any check, and without the pairs: what a benchmark times. */
    public Loads compute(List<Destination> destinations, Options options) {
        return new LoadSum(this, destinations, options).add(false);
    }

    /** The shares toward a destination, by arc. The arcs that leave the destination get 0. */
    double[] sharesToward(int end) {
        int[] sinks = endpoints.vertices(end);
        double[] shares = weightsToward.apply(sinks);
        BitSet isSink = new BitSet();
        Arrays.stream(sinks).forEach(isSink::set);
        double[] sums = new double[arcs.vertexCount()];
        for (int arc = 0; arc < shares.length; arc++) {
            shares[arc] = isSink.get(tails[arc]) ? 0 : shares[arc];
            sums[tails[arc]] += shares[arc];
        }
        for (int arc = 0; arc < shares.length; arc++) {
            if (shares[arc] > 0) {
                shares[arc] /= sums[tails[arc]];
                if (!(shares[arc] >= Double.MIN_NORMAL)) {
                    throw outOfRange();
                }
            }
        }
        return shares;
    }

    /** The open arcs toward a destination. Its first vertex is the sink, and takes the arcs into the others. */
    ShareGraph graphToward(int end, double[] shares) {
        int[] sinks = endpoints.vertices(end);
        int[] ends = heads;
        if (sinks.length > 1) {
            BitSet isSink = new BitSet();
            Arrays.stream(sinks).forEach(isSink::set);
            ends = Arrays.stream(heads)
                    .map(head -> isSink.get(head) ? sinks[0] : head)
                    .toArray();
        }
        return ShareGraph.of(arcs.vertexCount(), sinks[0], sinks[0], tails, ends, shares);
    }

    static NoAnswerException outOfRange() {
        return new NoAnswerException(
                NoAnswerException.Reason.OUT_OF_RANGE,
                "a load, or a step toward it, is too small or too large for a double");
    }
}
