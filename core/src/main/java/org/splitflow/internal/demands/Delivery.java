package org.splitflow.internal.demands;

/**
 * The flow toward one destination.
 *
 * @param supplies by vertex, the demands that are delivered
 * @param flows by arc
 * @param blocked the demands that cannot be delivered
 */
record Delivery(Destination delivered, double[] supplies, double[] flows, Destination blocked) {
    void addTo(double[] loads) {
        for (int arc = 0; arc < loads.length; arc++) {
            loads[arc] += flows[arc];
        }
    }
}
