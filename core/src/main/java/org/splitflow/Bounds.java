package org.splitflow;

import java.util.List;
import java.util.stream.IntStream;
import org.splitflow.internal.classical.ClassicalMaximum;
import org.splitflow.internal.classical.SourceSinkWalks;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * The maxima of one network side by side: strict ≤ non-strict ≤ classical. An unbounded one is infinite.
 *
 * <pre>{@code
 * Bounds bounds = Bounds.of(network, options);
 * double lostToTheShares = bounds.classical() - bounds.strict();
 * }</pre>
 *
 * <p><b>Accuracy.</b> Each maximum is verified as by {@link StrictFlow}, {@link NonStrictFlow} and {@link
 * ClassicalFlow}.
 *
 * <p><b>Cost.</b> One linear solve for the strict maximum, and those of {@link NonStrictFlow} and {@link
 * ClassicalFlow} for the others.
 *
 * <p><b>Thread safety.</b> It is immutable, and any number of threads may call the factories at once.
 *
 * @param smallestCapacity the paper's ρ₀, over the open arcs on some walk from the source to the sink; infinite if
 *     there is none
 * @param strict the maximum when every arc carries exactly its share
 * @param nonStrict the maximum when full arcs overflow into the others; NaN if it was left out
 * @param classical the maximum without shares
 * @param minimumCut arcs whose capacities add up to the classical maximum; none if that is infinite
 * @param smallestIsLowerBound whether the strict maximum is at least ρ₀ by Lemma 4: the network is acyclic, and the
 *     source reaches no dead end
 */
public record Bounds(
        double smallestCapacity,
        double strict,
        double nonStrict,
        double classical,
        List<Integer> minimumCut,
        boolean smallestIsLowerBound) {
    /** Copies the cut. */
    public Bounds {
        minimumCut = List.copyOf(minimumCut);
    }

    /** Finds and verifies all three maxima. */
    public static Bounds of(Network network, Options options) {
        return of(PackedNetwork.of(network), options, true);
    }

    /** Leaves out the non-strict maximum, which takes the most solves. */
    public static Bounds withoutNonStrict(Network network, Options options) {
        return of(PackedNetwork.of(network), options, false);
    }

    private static Bounds of(PackedNetwork network, Options options, boolean nonStrict) {
        ClassicalMaximum classical = ClassicalMaximum.of(network);
        ShareGraph graph = network.graph();
        Components components = Components.of(graph);
        boolean acyclic = components.areSingleVertices()
                && IntStream.range(0, network.arcCount())
                        .noneMatch(arc -> network.share(arc) > 0 && network.tail(arc) == network.head(arc));
        int smallest = new SourceSinkWalks(network, arc -> true).smallestArc();
        return new Bounds(
                smallest < 0 ? Double.POSITIVE_INFINITY : network.capacity(smallest),
                value(Model.STRICT, network, options),
                nonStrict ? value(Model.NONSTRICT, network, options) : Double.NaN,
                classical.value(),
                classical.cut(),
                acyclic && components.deadEnd(graph).isEmpty());
    }

    private static double value(Model model, Network network, Options options) {
        try {
            return model.value(network, options);
        } catch (NoAnswerException refusal) {
            if (refusal.reason() == NoAnswerException.Reason.UNBOUNDED) {
                return Double.POSITIVE_INFINITY;
            }
            throw refusal;
        }
    }
}
