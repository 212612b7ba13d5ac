package org.splitflow;

import org.splitflow.internal.Refusals;
import org.splitflow.internal.classical.ClassicalMaximum;
import org.splitflow.internal.flow.Joins;
import org.splitflow.internal.network.PackedNetwork;

/**
 * The maximum flow without shares. Closed arcs carry nothing here either, and each source supplies what it can.
 *
 * <pre>{@code
 * double value = ClassicalFlow.maximum(network).value();
 * }</pre>
 *
 * <p><b>Accuracy.</b> A cut proves the value to a relative 1e-9. Rounding in a single arc's flow is small relative to
 * the value, and not to that flow.
 *
 * <p><b>Cost.</b> O(n²√m) for n vertices and m arcs at worst, and usually far less. Memory is linear.
 *
 * <p><b>Thread safety.</b> Any number of threads may call these methods at once.
 */
public final class ClassicalFlow {
    private ClassicalFlow() {}

    /**
     * The verified maximum, by the push-relabel method. Its {@link Flow#bottlenecks()} include a minimum cut.
     *
     * @throws NoAnswerException if a path of infinite capacity makes it unbounded
     */
    public static Flow maximum(Network network) {
        return Joins.hide(
                ClassicalMaximum.of(PackedNetwork.of(network)).flow().orElseThrow(Refusals::unbounded), network);
    }
}
