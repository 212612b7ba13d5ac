package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splitflow.Demand;

/** The demands that end at one of the {@link Endpoints}. Its origins are distinct, and their amounts positive. */
public record Destination(int end, int[] origins, double[] amounts) {
    /** The same, with only the origins that pass the test. */
    Destination from(IntPredicate isKept) {
        int[] kept = IntStream.range(0, origins.length)
                .filter(i -> isKept.test(origins[i]))
                .toArray();
        return new Destination(
                end,
                Arrays.stream(kept).map(i -> origins[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> amounts[i]).toArray());
    }

    /** The amounts by vertex. */
    double[] supplies(Traffic traffic) {
        double[] supplies = new double[traffic.arcs().vertexCount()];
        for (int i = 0; i < origins.length; i++) {
            int[] vertices = traffic.endpoints().vertices(origins[i]);
            for (int vertex : vertices) {
                supplies[vertex] = amounts[i] / vertices.length;
            }
        }
        return supplies;
    }

    List<Demand> named(Endpoints endpoints) {
        return IntStream.range(0, origins.length)
                .mapToObj(i -> endpoints.demand(origins[i], end, amounts[i]))
                .toList();
    }
}
