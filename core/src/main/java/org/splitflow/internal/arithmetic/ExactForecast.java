package org.splitflow.internal.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * Foresees that fractions will take long. A level's denominator has about the digits of a product: that of the sums of
 * whole weights at the vertices of its strong component, and of the components on a path to it. Reducing a fraction
 * takes time in the square of its length, and there is one for each arc.
 */
public final class ExactForecast {
    /** Of arcs·digits². That takes some seconds even where elimination does not fill. */
    private static final double SLOW = 5e8;

    private ExactForecast() {}

    public static Optional<String> warning(PackedNetwork network) {
        double digits = digits(network);

        return digits * digits * network.arcCount() < SLOW
                ? Optional.empty()
                : Optional.of(
                        "the exact flows may need " + (long) digits + " digits or more on each of " + network.arcCount()
                                + " arcs, which can take minutes or far longer; without --exact they are verified to 9 digits"
                                + JavaHints.of("StrictFlow or NonStrictFlow"));
    }

    private static double digits(PackedNetwork network) {
        ShareGraph graph = network.graph();
        Components components = Components.of(graph);
        if (components.deadEnd(graph).isPresent()) {
            return 0;
        }
        BigInteger[] weights = WholeNumbers.of(network, graph.arc()).weights();
        double[] onPath = new double[graph.vertexCount()];
        for (int component = 0; component < components.count(); component++) {
            int[] members = Arrays.copyOfRange(
                    components.order(),
                    components.start()[component],
                    components.start()[component + 1]);
            double digits = Arrays.stream(members)
                            .mapToDouble(vertex -> onPath[vertex])
                            .max()
                            .orElseThrow()
                    + Arrays.stream(members)
                            .mapToDouble(vertex -> digitsOfSum(graph, vertex, weights))
                            .sum();
            for (int vertex : members) {
                for (int slot = graph.start()[vertex]; slot < graph.start()[vertex + 1]; slot++) {
                    onPath[graph.head()[slot]] = Math.max(onPath[graph.head()[slot]], digits);
                }
            }
        }
        return onPath[graph.sink()];
    }

    private static double digitsOfSum(ShareGraph graph, int vertex, BigInteger[] weights) {
        int[] arcs = Arrays.copyOfRange(graph.arc(), graph.start()[vertex], graph.start()[vertex + 1]);
        return arcs.length < 2
                ? 0
                : Math.log10(2)
                        * (Arrays.stream(arcs)
                                        .mapToObj(arc -> weights[arc])
                                        .reduce(BigInteger.ZERO, BigInteger::add)
                                        .bitLength()
                                - 1);
    }
}
