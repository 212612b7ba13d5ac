package org.splitflow.internal.multilevel;

import java.util.Optional;

/**
 * One descent through the layers, which builds them for a guess of the throughputs. On the way back up it improves the
 * guess: each group's throughputs are multiplied by the group's level in the next layer, and then smoothed.
 */
final class Coarsening {
    /** A layer gets two cycles for each of the layer above if it takes under this part of that layer's work. */
    private static final double SMALL_ENOUGH_TO_REPEAT = 0.4;
    /**
     * In a cycle, the groups of the busiest vertex also leak this part of its throughput. A residual of the closed
     * chain adds up to 0, so this hardly changes its correction. But a group that flow seldom leaves would otherwise
     * magnify the rounding of that sum.
     */
    private static final double DRAIN = 1e-9;
    /** Smoothing goes on while it changes a throughput by more than this factor. It is far cheaper than a descent. */
    private static final double SMOOTH = 1.5;

    private static final int MOST_SMOOTHINGS = 12;

    private final Layer top;
    private final boolean isDamped;
    private final double largestLastLayer;
    private double drain;
    private double change = 1;
    private long operations;

    Coarsening(Layer top, boolean isDamped) {
        this.top = top;
        this.isDamped = isDamped;
        // Eliminating the last layer then costs less than a sweep of the first.
        largestLastLayer = Math.cbrt((double) top.operations());
    }

    /** Builds the layers and improves the guess. Returns empty if flows leave the range of doubles. */
    Optional<Cycle> run(double[] guess, double[] inflow) {
        smooth(top, guess, inflow);
        int busiest = 0;
        for (int vertex = 0; vertex < guess.length; vertex++) {
            busiest = guess[vertex] > guess[busiest] ? vertex : busiest;
        }
        drain = DRAIN * guess[busiest];
        return descend(new Visit(top, top, guess, inflow, busiest, false)).filter(cycle -> !Double.isNaN(change));
    }

    /**
     * Returns the largest factor by which smoothing changed a throughput on the way up. While it is large, the guess
     * had the wrong proportions within some group.
     */
    double change() {
        return change;
    }

    long operations() {
        return operations;
    }

    /**
     * A layer on the way down.
     *
     * @param drained the same layer as cycles see it
     * @param repeats whether it gets two cycles
     */
    private record Visit(Layer layer, Layer drained, double[] guess, double[] inflow, int busiest, boolean repeats) {}

    private Optional<Cycle> descend(Visit fine) {
        double[] guess = fine.guess();
        Aggregation aggregation =
                Aggregation.of(fine.layer().chain(), fine.layer().unit(), guess, isDamped);
        int[] group = aggregation.group();
        operations += aggregation.operations() + fine.layer().operations();
        Visit coarse = below(fine, group, Layer.of(aggregation.chain(), top.threads()));
        double[] part = new double[guess.length];
        for (int vertex = 0; vertex < guess.length; vertex++) {
            part[vertex] = guess[vertex] * coarse.drained().unit()[group[vertex]];
        }
        Optional<LayerSolver> next = solve(coarse, fine.layer().size());
        for (int vertex = 0; vertex < guess.length; vertex++) {
            guess[vertex] *= coarse.guess()[group[vertex]] * coarse.layer().unit()[group[vertex]];
        }
        change = Math.max(change, smooth(fine.layer(), guess, fine.inflow()));
        return next.map(solver -> new Cycle(fine.drained(), group, part, solver, fine.repeats()));
    }

    /** The guess of the next layer is a level of 1 in every group. */
    private Visit below(Visit fine, int[] group, Layer coarse) {
        double[] inflow = new double[coarse.size()];
        double[] guess = new double[coarse.size()];
        for (int vertex = 0; vertex < group.length; vertex++) {
            inflow[group[vertex]] += fine.inflow()[vertex];
            guess[group[vertex]] = 1 / coarse.unit()[group[vertex]];
        }
        int busiest = group[fine.busiest()];
        boolean repeats =
                coarse.operations() < SMALL_ENOUGH_TO_REPEAT * fine.layer().operations();
        return new Visit(coarse, coarse.leakingMore(busiest, drain), guess, inflow, busiest, repeats);
    }

    private Optional<LayerSolver> solve(Visit visit, int sizeAbove) {
        Layer layer = visit.layer();
        if (layer.size() <= largestLastLayer) {
            System.arraycopy(visit.inflow(), 0, visit.guess(), 0, layer.size());
            LastLayer exact = new LastLayer(layer);
            exact.solve(visit.guess());
            operations += 2 * exact.eliminationOperations();
            return Optional.of(new LastLayer(visit.drained()));
        }
        if (layer.size() == sizeAbove) {
            return Optional.empty();
        }
        smooth(layer, visit.guess(), visit.inflow());
        return descend(visit).map(cycle -> cycle);
    }

    /** Returns the largest factor by which the first smoothing changed a throughput. */
    private double smooth(Layer layer, double[] guess, double[] inflow) {
        double first = layer.smooth(guess, inflow);
        int count = 1;
        for (double last = first; last > SMOOTH && count < MOST_SMOOTHINGS; count++) {
            last = layer.smooth(guess, inflow);
        }
        operations += 2L * count * layer.operations();
        return first;
    }
}
