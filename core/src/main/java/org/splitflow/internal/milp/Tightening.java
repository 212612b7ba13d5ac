package org.splitflow.internal.milp;

import java.util.Arrays;
import org.splitflow.Network;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.classical.ClassicalMaximum;
import org.splitflow.internal.classical.SourceSinkWalks;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.structure.Components;

/**
 * Finds a <em>limit</em> for each arc: the most that it can carry under Definition 6, which may be far below a capacity
 * that stands for "unlimited". An arc that cannot fill must keep its share, so its limit bounds its tail's level, and
 * with that the tail's other arcs that cannot fill.
 */
final class Tightening {
    /** Covers the rounding of the sums, so that a limit is never too low. */
    private static final double MARGIN = 1 + 1e-9;

    private static final int MOST_SWEEPS = 50;
    private static final int CEILINGS = 3;

    final double[] limits;
    /** The rules of the search's root. */
    final Rule[] rules;
    /** An upper bound on the value of any flow. */
    double ceiling;

    private final PackedNetwork network;
    private final Components components;

    Tightening(Network given, double classical) {
        network = PackedNetwork.of(given);
        components = Components.of(network.graph());
        ceiling = classical;
        SourceSinkWalks walks = new SourceSinkWalks(network, arc -> network.capacity(arc) > 0);
        limits = new double[network.arcCount()];
        Arrays.setAll(limits, arc -> walks.use(arc) ? network.capacity(arc) : 0);
        rules = new Rule[limits.length];
        for (int round = 0; round < CEILINGS; round++) {
            for (int sweep = 0; sweep < MOST_SWEEPS && tighten(); sweep++) {
                Interrupts.check();
            }
            ceiling = Math.min(ceiling, ClassicalMaximum.of(limited()).value());
        }
        Arrays.setAll(rules, this::ruleOf);
    }

    private Rule ruleOf(int arc) {
        if (network.share(arc) == 0 || network.capacity(arc) == 0 || !components.reaches(network.tail(arc))) {
            return Rule.IDLE;
        }
        return limits[arc] < network.capacity(arc) || Double.isInfinite(limits[arc]) ? Rule.SHARE : Rule.UNDECIDED;
    }

    /**
     * Lowers the limits in one sweep, and returns whether any changed. An arc carries at most what can enter its tail
     * and what can leave its head. If it keeps its share, it also carries at most that share of its tail's largest
     * level.
     */
    private boolean tighten() {
        double[] entering = new double[network.vertexCount()];
        double[] leaving = new double[entering.length];
        double[] levels = new double[entering.length];
        Arrays.fill(levels, Double.POSITIVE_INFINITY);
        entering[network.source()] = ceiling;
        leaving[network.sink()] = ceiling;
        for (int arc = 0; arc < limits.length; arc++) {
            int tail = network.tail(arc);
            if (tail != network.head(arc)) {
                entering[network.head(arc)] += limits[arc];
                leaving[tail] += limits[arc];
            }
            if (ruleOf(arc) == Rule.SHARE) {
                levels[tail] = Math.min(levels[tail], limits[arc] / network.share(arc));
            }
        }
        boolean changed = false;
        for (int arc = 0; arc < limits.length; arc++) {
            int tail = network.tail(arc);
            double limit = tail == network.head(arc)
                    ? Double.POSITIVE_INFINITY
                    : Math.min(entering[tail], leaving[network.head(arc)]);
            limit = isOnACycle(arc) ? limit : Math.min(limit, ceiling);
            limit = MARGIN * (ruleOf(arc) == Rule.SHARE ? Math.min(limit, levels[tail] * network.share(arc)) : limit);
            changed |= limit < limits[arc];
            limits[arc] = Math.min(limits[arc], limit);
        }
        return changed;
    }

    /** Whether the arc lies within a strong component. Only such an arc can carry more than the flow's value. */
    private boolean isOnACycle(int arc) {
        int[] place = components.position();
        int found = Arrays.binarySearch(components.start(), place[network.tail(arc)]);
        int nextComponent = found >= 0 ? found + 1 : -found - 1;
        return place[network.head(arc)] < components.start()[nextComponent];
    }

    private Network limited() {
        ArcList arcs = new ArcList();
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            arcs.vertices().intern(network.vertexName(vertex));
        }
        for (int arc = 0; arc < limits.length; arc++) {
            arcs.add(network.tail(arc), network.head(arc), limits[arc], network.share(arc));
        }
        return arcs.toNetwork(network.source(), network.sink());
    }
}
