package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitflow.Options;
import org.splitflow.internal.solve.SystemSolver;

/**
 * Finds the verified utilisation of each matrix of a series. Every destination is prepared once. The steps go in
 * batches, and only one batch has its loads in memory.
 */
public final class SeriesSum {
    /** A batch has at least about this many loads, so that handing it to the threads costs little. */
    private static final int LEAST_LOADS = 1 << 15;

    private final Traffic traffic;
    private final List<DemandMatrix> steps;
    /** The origins of each destination, over all steps. */
    private final Map<Integer, BitSet> origins = new TreeMap<>();

    private final int[] ends;
    private final Waves waves;
    private final SystemSolver solver;
    /** By index in {@link #ends}, the routes that a later batch needs. */
    private final @Nullable Route[] routes;

    public SeriesSum(Traffic traffic, List<DemandMatrix> steps, Options options) {
        this.traffic = traffic;
        this.steps = steps;
        for (DemandMatrix step : steps) {
            for (int entry = 0; entry < step.amounts().length; entry++) {
                if (step.amounts()[entry] > 0) {
                    origins.computeIfAbsent(step.to()[entry], end -> new BitSet())
                            .set(step.from()[entry]);
                }
            }
        }
        ends = origins.keySet().stream().mapToInt(Integer::intValue).toArray();
        waves = new Waves(ends.length, options);
        solver = waves.newSolver();
        routes = new Route[ends.length];
    }

    /** Each step's largest load over capacity: infinite if a demand cannot be delivered, and 0 if nothing limits. */
    public double[] utilisations() {
        // A route takes as much memory as the loads of several steps, so a short series is one batch and keeps none.
        int width = Math.max(1 + LEAST_LOADS / traffic.arcs().arcCount(), ends.length / 2);
        double[] utilisations = new double[steps.size()];
        for (int first = 0; first < steps.size(); first += width) {
            add(first, Math.min(steps.size(), first + width), utilisations);
        }
        return utilisations;
    }

    private void add(int first, int last, double[] utilisations) {
        @Nullable Destination[][] batch = new Destination[ends.length][last - first];
        for (int step = first; step < last; step++) {
            for (Destination demands : steps.get(step).byDestination(traffic.endpoints())) {
                batch[Arrays.binarySearch(ends, demands.end())][step - first] = demands;
            }
        }
        double[][] loads = new double[last - first][traffic.arcs().arcCount()];
        BitSet undeliverable = new BitSet();
        IntFunction<@Nullable Delivery[]> solve = index -> deliver(index, batch[index], last < steps.size());
        waves.run(
                "steps " + (first + 1) + " to " + last + " of " + steps.size() + ", destination", solve, deliveries -> {
                    for (int i = 0; i < deliveries.length; i++) {
                        Delivery delivery = deliveries[i];
                        if (delivery != null) {
                            delivery.addTo(loads[i]);
                            undeliverable.set(
                                    i,
                                    undeliverable.get(i) || delivery.blocked().origins().length > 0);
                        }
                    }
                });
        for (int i = 0; i < loads.length; i++) {
            utilisations[first + i] =
                    undeliverable.get(i) ? Double.POSITIVE_INFINITY : ArcLoads.peakOf(traffic.arcs(), loads[i]);
        }
    }

    /** Both arrays are by step of the batch, with null where that step sends nothing to this destination. */
    private @Nullable Delivery[] deliver(int index, @Nullable Destination[] demands, boolean keepsRoute) {
        Route route = routes[index];
        if (route == null) {
            int end = ends[index];
            int[] from = Objects.requireNonNull(origins.get(end)).stream().toArray();
            route = new Route(traffic, end, from, traffic.sharesToward(end), solver);
        }
        routes[index] = keepsRoute ? route : null;
        @Nullable Delivery[] deliveries = new Delivery[demands.length];
        for (int i = 0; i < demands.length; i++) {
            Destination ofStep = demands[i];
            deliveries[i] = ofStep == null ? null : route.deliverVerified(ofStep);
        }
        return deliveries;
    }
}
