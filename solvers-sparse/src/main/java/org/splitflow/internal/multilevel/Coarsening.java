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
     * In the last layer, the group of most mass also leaks this part of its mass. A residual of the closed chain adds up
     * to 0, so this hardly changes its correction. But without it, a tiny leak would magnify the rounding of that sum.
     */
    private static final double DRAIN = 1e-12;

    /** Smoothing goes on while it changes a throughput by more than this factor. It is far cheaper than a descent. */
    private static final double SMOOTH = 1.5;

    private static final int MOST_SMOOTHINGS = 12;

    private final int threads;
    private final double largestLastLayer;
    private double change = 1;
    private long operations;

    Coarsening(Layer top) {
        threads = top.threads();
        // Eliminating the last layer then costs less than a sweep of the first.
        largestLastLayer = Math.cbrt((double) top.operations());
    }

    /**
     * Returns the largest factor by which smoothing changed a throughput on the way up. While it is large, the guess had
     * the wrong proportions within some group.
     */
    double change() {
        return change;
    }

    long operations() {
        return operations;
    }

    /**
     * Builds the layers below this one, and improves its guess. Returns empty if flows leave the range of doubles.
     *
     * @param mass for each vertex, the total throughput of those in the first layer that it stands for
     */
    Optional<Cycle> descend(Layer layer, double[] guess, double[] inflow, double[] mass, boolean repeats) {
        smooth(layer, guess, inflow);
        Aggregation aggregation = Aggregation.of(layer.chain(), layer.unit(), guess);
        int[] group = aggregation.group();
        Layer coarse = Layer.of(aggregation.chain(), threads);
        operations += aggregation.operations() + 2 * layer.operations();
        if (coarse.size() == layer.size()) {
            return Optional.empty();
        }
        double[] part = new double[guess.length];
        double[] coarseInflow = new double[coarse.size()];
        double[] coarseMass = new double[coarse.size()];
        double[] coarseGuess = new double[coarse.size()];
        for (int vertex = 0; vertex < guess.length; vertex++) {
            part[vertex] = guess[vertex] * coarse.unit()[group[vertex]];
            coarseInflow[group[vertex]] += inflow[vertex];
            coarseMass[group[vertex]] += mass[vertex];
            coarseGuess[group[vertex]] = 1 / coarse.unit()[group[vertex]];
        }
        boolean coarseRepeats = coarse.operations() < SMALL_ENOUGH_TO_REPEAT * layer.operations();
        Optional<? extends LayerSolver> next = coarse.size() <= largestLastLayer
                ? Optional.of(eliminate(coarse, coarseGuess, coarseInflow, coarseMass))
                : descend(coarse, coarseGuess, coarseInflow, coarseMass, coarseRepeats);
        for (int vertex = 0; vertex < guess.length; vertex++) {
            guess[vertex] = part[vertex] * coarseGuess[group[vertex]];
        }
        change = Math.max(change, smooth(layer, guess, inflow));
        return next.map(solver -> new Cycle(layer, group, part, solver, repeats));
    }

    /** Returns the largest factor by which the first smoothing changed a throughput. */
    private double smooth(Layer layer, double[] guess, double[] inflow) {
        double first = layer.smooth(guess, inflow);
        int count = 1;
        for (double last = first; last > SMOOTH && count < MOST_SMOOTHINGS; count++) {
            last = layer.smooth(guess, inflow);
        }
        operations += 2 * count * layer.operations();
        return first;
    }

    private LastLayer eliminate(Layer layer, double[] guess, double[] inflow, double[] mass) {
        System.arraycopy(inflow, 0, guess, 0, guess.length);
        LastLayer exact = new LastLayer(layer, 0, 0);
        exact.solve(guess);
        operations += 2 * exact.eliminationOperations();
        int busiest = 0;
        for (int vertex = 0; vertex < guess.length; vertex++) {
            busiest = mass[vertex] > mass[busiest] ? vertex : busiest;
        }
        return new LastLayer(layer, busiest, DRAIN * mass[busiest] * layer.unit()[busiest]);
    }
}
