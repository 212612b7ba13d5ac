package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.splitflow.internal.TwoSum;

/**
 * Bounds the relative error of every level by the residual r, with no second solve.
 *
 * <p>The error is what an inflow of r would cause. Put one unit in at a vertex j, and let q(v) be the throughput that it
 * causes at v, over the true one. Let S be the vertices where q is above some θ ≥ 0, with j among them. Conservation
 * over S, under that unit and under the true inflow with its flows F, gives
 *
 * <pre>Σ out of S F(u)·(q(tail) − θ) + Σ into S F(u)·(θ − q(tail)) + θ·inflow(S) = 1.</pre>
 *
 * <p>No term is negative. So q is at most 1/inflow where flow enters, and rises by at most 1/F(u) along an arc u. It is
 * largest at j, and so nowhere above the <em>resistance</em> R(j), the sum of those reciprocals along any path to j.
 * Hence no level has a relative error above Σ |r(j)|·R(j). With R taken from the computed flows that sum is B, and the
 * bound is B/(1 − B).
 *
 * <p>Where little leaks, the throughputs far exceed the inflow, and so that bound is weak. Paths may then start at the
 * busiest vertex instead, and may pass through the <em>outside</em>, a vertex that receives the leaks and sends the
 * inflow. That bounds each throughput relative to the busiest. The outside's own is known, so twice B bounds them all.
 */
final class ErrorBound {
    private static final int MOST_PASSES = 64;
    /** The search for better paths gives up once this many passes together have not halved the bound. */
    private static final int PATIENCE = 6;
    /** Covers the rounding of the sums below, which have fewer than 1e8 terms and none negative. */
    private static final double ROUNDING = 1 + 1e-6;
    /** Paths from the busiest vertex are worth a search if it has this many times the inflow. */
    private static final double BUSY = 100;

    /** From this B on, some vertex has no path yet but from its own speck of inflow. */
    private static final double PATHLESS = 1e200;

    private final Throughputs throughputs;
    private final Equations equations;
    private final double[] imbalance;
    private final double[] resistance;

    private ErrorBound(Throughputs throughputs, double[] residual) {
        this.throughputs = throughputs;
        equations = throughputs.equations;
        imbalance = new double[residual.length];
        resistance = new double[residual.length];
        for (int vertex = 0; vertex < residual.length; vertex++) {
            // The terms of a vertex's residual add up to twice its throughput.
            imbalance[vertex] = Math.abs(residual[vertex])
                    + 2 * TwoSum.accuracy(equations.terms(vertex)) * throughputs.high[vertex];
        }
    }

    /**
     * Returns B, with an allowance for the rounding of the residual and of the throughputs, which must be positive. It
     * is infinite or NaN if no bound is found.
     *
     * <p>Any paths give a bound, and the first pass usually finds some. But they may lead over tiny flows, so the
     * search goes on until B is well within {@code wanted}.
     */
    static double of(Throughputs throughputs, double[] residual, double wanted) {
        ErrorBound bound = new ErrorBound(throughputs, residual);
        double b = bound.fromInflow(wanted);
        return isWithin(b, wanted) ? b : Math.min(b, bound.fromBusiest(BUSY, wanted));
    }

    /** See {@link BoundedIteration#depths}. */
    static double[] depths(Throughputs throughputs) {
        ErrorBound bound = new ErrorBound(throughputs, new double[throughputs.high.length]);
        bound.fromBusiest(0, 0);
        Arrays.setAll(bound.resistance, vertex -> bound.resistance[vertex] * throughputs.high[vertex]);
        return bound.resistance;
    }

    /** Whether B/(1 − B) is at most the bound. It is false if B ≥ 1 or B is NaN. */
    static boolean isWithin(double b, double bound) {
        return b <= bound * (1 - b);
    }

    private double fromInflow(double wanted) {
        Arrays.setAll(resistance, vertex -> 1 / throughputs.inflow[vertex]);
        return search(this::weightedImbalance, wanted);
    }

    private double fromBusiest(double leastOverInflow, double wanted) {
        double[] high = throughputs.high;
        int busiest = 0;
        double total = 0;
        for (int vertex = 0; vertex < high.length; vertex++) {
            busiest = high[vertex] > high[busiest] ? vertex : busiest;
            total += throughputs.inflow[vertex];
        }
        if (high[busiest] < leastOverInflow * total) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.fill(resistance, Double.POSITIVE_INFINITY);
        resistance[busiest] = 1 / high[busiest];
        double outside = Math.abs(throughputs.surplus()) + 2 * TwoSum.accuracy(2 * high.length) * total;
        return search(() -> 2 * (outside * shortenThroughOutside() + weightedImbalance()), wanted);
    }

    /** Shortens the paths pass by pass, and returns B, which {@code sum} gives for the paths so far. */
    private double search(DoubleSupplier sum, double wanted) {
        double[] bounds = new double[MOST_PASSES];
        for (int pass = 0; ; pass++) {
            equations.shorten(resistance, throughputs.high, pass % 2 == 0);
            double b = ROUNDING * sum.getAsDouble() + 4 * Math.ulp(1.0);
            bounds[pass] = b;
            boolean stalled = pass >= PATIENCE && b > bounds[pass - PATIENCE] / 2;
            if (pass == MOST_PASSES - 1 || stalled || (b < PATHLESS && 2 * b <= wanted)) {
                return b;
            }
        }
    }

    /** Extends the paths over the leaks and then the inflows, and returns the resistance of the outside. */
    private double shortenThroughOutside() {
        double outside = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < resistance.length; vertex++) {
            outside = Math.min(outside, resistance[vertex] + 1 / (equations.leak[vertex] * throughputs.high[vertex]));
        }
        for (int vertex = 0; vertex < resistance.length; vertex++) {
            resistance[vertex] = Math.min(resistance[vertex], outside + 1 / throughputs.inflow[vertex]);
        }
        return outside;
    }

    private double weightedImbalance() {
        double sum = 0;
        for (int vertex = 0; vertex < imbalance.length; vertex++) {
            sum += imbalance[vertex] * resistance[vertex];
        }
        return sum;
    }
}
