package org.splitflow.internal.demands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.splitflow.Demand;
import org.splitflow.Options;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.solve.SystemSolver;

/** Adds up the loads of one matrix over its destinations. */
final class LoadSum {
    private static final int MOST_PAIRS = 10;

    private final Traffic traffic;
    private final List<Destination> destinations;
    private final Waves waves;
    private final SystemSolver solver;

    LoadSum(Traffic traffic, List<Destination> destinations, Options options) {
        this.traffic = traffic;
        this.destinations = destinations;
        waves = new Waves(destinations.size(), options);
        solver = waves.newSolver();
    }

    ArcLoads add(boolean verified) {
        double[] loads = new double[traffic.arcs().arcCount()];
        List<Demand> undeliverable = new ArrayList<>();
        IntFunction<Delivery> solve = index -> {
            PhaseClock.enter("shares");
            Destination demands = destinations.get(index);
            Route route =
                    new Route(traffic, demands.end(), demands.origins(), traffic.sharesToward(demands.end()), solver);
            return verified ? route.deliverVerified(demands) : route.deliver(demands);
        };
        waves.run("destination", solve, delivery -> {
            delivery.addTo(loads);
            undeliverable.addAll(delivery.blocked().named(traffic.endpoints()));
        });
        return ArcLoads.of(traffic.arcs(), loads, undeliverable, solver.tally().work(0));
    }

    /**
     * The pairs that load this arc most. The flows were not kept, so each destination that may use it is solved again.
     */
    List<Demand> heaviestPairs(int arc) {
        SystemSolver reference = solver.onReference();
        List<Demand> heaviest = new ArrayList<>();
        IntFunction<List<Demand>> blame = index -> {
            Destination demands = destinations.get(index);
            double[] shares = traffic.sharesToward(demands.end());
            if (shares[arc] == 0) {
                return List.of();
            }
            Route route = new Route(traffic, demands.end(), demands.origins(), shares, reference);
            return Blame.of(traffic, route.deliver(demands), arc, reference);
        };
        waves.run("pairs on the worst arc, destination", blame, pairs -> {
            heaviest.addAll(pairs);
            heaviest.sort(Comparator.comparingDouble(Demand::amount).reversed());
            heaviest.subList(Math.min(MOST_PAIRS, heaviest.size()), heaviest.size())
                    .clear();
        });
        return List.copyOf(heaviest);
    }
}
