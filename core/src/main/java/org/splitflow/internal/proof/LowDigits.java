package org.splitflow.internal.proof;

import java.util.HashMap;
import java.util.Map;
import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.arithmetic.DoubleDoubleVector;
import org.splitflow.internal.network.PackedNetwork;

/**
 * The low-order parts that a network's doubles leave out of its exact numbers, by arc. With them added, the capacities
 * and the proportions of each vertex's shares are right to about 32 digits. These digits matter where flows cancel.
 */
record LowDigits(double[] shares, double[] capacities) {
    static LowDigits of(LivePart live) {
        PackedNetwork network = live.network;
        double[] shares = new double[network.arcCount()];
        double[] capacities = new double[shares.length];
        double[] sums = new double[network.vertexCount()];
        for (int arc = 0; arc < shares.length; arc++) {
            sums[network.tail(arc)] += network.weights().get(arc);
        }
        Map<Double, Double> known = new HashMap<>();
        for (int arc : live.arcs()) {
            // Only the proportions at a vertex matter, so the rounding of its sum does no harm.
            double sum = sums[network.tail(arc)];
            double rest =
                    -TwoProduct.error(network.share(arc), sum, network.weights().get(arc));
            shares[arc] = (rest + network.weights().remainder(arc, known)) / sum;
            capacities[arc] = network.givenCapacities().remainder(arc, known);
        }
        return new LowDigits(shares, capacities);
    }

    /** The arc's share of its tail's level, minus its capacity. Cancellation costs it none of its digits. */
    double excess(LivePart live, int arc, DoubleDoubleVector levels) {
        int tail = live.network.tail(arc);
        return (live.shares[arc] * levels.high()[tail] - live.network.capacity(arc))
                + (levels.restOfProduct(tail, live.shares[arc], shares[arc]) - capacities[arc]);
    }
}
