package org.splitflow.internal.classical;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.PackedNetwork;

/**
 * The two flows of value 1 between which a share design interpolates. The <em>crowded</em> flow is concentrated on the
 * arc that can fill at the smallest value, and the <em>spread</em> flow is a scaled classical maximum. Each of the k
 * sources supplies 1/k of both. They are indexed by the arcs of the whole network, joins included.
 */
public final class Extremes {
    private final Network network;
    private final PackedNetwork whole;
    private final int sourceCount;
    private final int crowdedArc;
    private final double least;
    private final ClassicalMaximum widest;

    public Extremes(Network network) {
        this.network = network;
        whole = PackedNetwork.of(network);
        sourceCount = network.sources().size();
        int[] suppliers = new int[network.arcCount()];
        walks(this::hasRoom).forEach(walks -> {
            require(
                    walks.exist(),
                    "no open arcs of positive capacity lead from " + (sourceCount == 1 ? "the" : "every")
                            + " source to the sink");
            IntStream.range(0, suppliers.length).filter(walks::use).forEach(arc -> suppliers[arc]++);
        });
        // An arc on the walks of j sources can be given j/k of the flow, and is then full at the value c·k/j.
        IntToDoubleFunction fullAt = arc -> network.capacity(arc) * ((double) sourceCount / suppliers[arc]);
        crowdedArc = IntStream.range(0, suppliers.length)
                .filter(arc -> suppliers[arc] > 0)
                .reduce((one, other) -> fullAt.applyAsDouble(other) < fullAt.applyAsDouble(one) ? other : one)
                .orElseThrow();
        least = fullAt.applyAsDouble(crowdedArc);
        require(Double.isFinite(least), "every capacity between the source and the sink is infinite");
        widest = sourceCount == 1 || walks(this::isUnlimited).allMatch(SourceSinkWalks::exist)
                ? ClassicalMaximum.of(whole)
                : maximumInEqualParts();
    }

    /** The value at which the crowded flow fills its arc. With one source that is the smallest capacity. */
    public double least() {
        return least;
    }

    /** The value at which the spread flow is a maximum; it may be infinite. */
    public double most() {
        return widest.value();
    }

    public double[] crowded() {
        return mean(walks(this::hasRoom)
                .map(walks ->
                        walks.use(crowdedArc) ? walks.timesUsedByWalkThrough(crowdedArc) : walks.timesUsedByPath()));
    }

    public double[] spread() {
        return widest.flow()
                .map(CycleFreeFlow::perUnitOfValue)
                .orElseGet(() -> mean(walks(this::isUnlimited).map(SourceSinkWalks::timesUsedByPath)));
    }

    /**
     * The largest classical flow in which every source supplies the same amount x, by Newton's method on x. If a
     * minimum cut omits the feeding arcs of j ≥ 1 sources, its other arcs must carry j·x, so their capacity divided by
     * j is the next x. Thus j falls at every step.
     */
    private ClassicalMaximum maximumInEqualParts() {
        IntPredicate feeds = arc -> whole.tail(arc) == whole.source();
        double supply = Math.min(
                Double.MAX_VALUE / sourceCount,
                Arrays.stream(whole.capacities()).filter(Double::isFinite).sum());
        while (true) {
            ArcList limited = ArcList.copyOf(whole);
            for (int arc : IntStream.range(0, whole.arcCount()).filter(feeds).toArray()) {
                limited.capacities().set(arc, supply);
            }
            ClassicalMaximum result = ClassicalMaximum.of(limited.toNetwork(whole.source(), whole.sink()));
            long starved =
                    sourceCount - result.cut().stream().filter(feeds::test).count();
            double room = result.cut().stream()
                    .filter(arc -> !feeds.test(arc))
                    .mapToDouble(whole::capacity)
                    .sum();
            if (starved == 0 || room / (double) starved >= supply) {
                return result;
            }
            supply = room / (double) starved;
        }
    }

    private Stream<SourceSinkWalks> walks(IntPredicate test) {
        return network.sources().stream().map(source -> new SourceSinkWalks(whole, source, test));
    }

    private boolean hasRoom(int arc) {
        return whole.capacity(arc) > 0;
    }

    private boolean isUnlimited(int arc) {
        return Double.isInfinite(whole.capacity(arc));
    }

    private double[] mean(Stream<double[]> flows) {
        double[] mean = new double[whole.arcCount()];
        flows.forEach(flow -> Arrays.setAll(mean, arc -> mean[arc] + flow[arc] / sourceCount));
        return mean;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException("no shares give a positive, finite maximum: " + otherwise);
        }
    }
}
