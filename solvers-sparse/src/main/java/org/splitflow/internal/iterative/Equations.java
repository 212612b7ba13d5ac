package org.splitflow.internal.iterative;

import org.splitflow.internal.Parallel;
import org.splitflow.internal.TwoSum;

/**
 * A component's equations A·x = b, as iteration needs them. Each vertex's weights are scaled to add up to 1, so that x
 * is its throughput. The preconditioner is split: with P·A·Q near the identity, iteration solves P·A·Q·y = P·r, and the
 * correction is Q·y. One thread calls an instance at a time.
 */
public abstract sealed class Equations permits SparseEquations, DenseEquations {
    /** A vertex's weights are not rescaled if, with its leak, they add up to within this of 1. */
    private static final double NEAR_ONE = 1e-14;

    final int threads;
    /** Each vertex's leak, scaled like its weights. */
    final double[] leak;
    /** The factor by which each vertex's weights were scaled. The vertex's level is its throughput times this unit. */
    final double[] unit;
    /**
     * The sum of each vertex's scaled weights and leak, minus 1. The diagonal of A is 1 + excess, their exact sum, so
     * that the rounding of the weights neither loses nor creates flow.
     */
    final double[] excess;

    Equations(int size, int threads) {
        this.threads = threads;
        leak = new double[size];
        unit = new double[size];
        excess = new double[size];
    }

    /**
     * Sets the vertex's unit, excess and scaled leak, from its leak and its weights in the given range. The caller must
     * then multiply those weights by the unit.
     */
    final void normalise(int vertex, double ownLeak, double[] weights, int from, int to) {
        unit[vertex] = 1;
        excess[vertex] = excessOf(1, ownLeak, weights, from, to);
        if (!(Math.abs(excess[vertex]) <= NEAR_ONE)) {
            unit[vertex] = 1 / sum(ownLeak, weights, from, to);
            excess[vertex] = excessOf(unit[vertex], ownLeak, weights, from, to);
        }
        leak[vertex] = unit[vertex] * ownLeak;
    }

    private static double sum(double leak, double[] weights, int from, int to) {
        double sum = leak;
        double rest = 0;
        for (int k = from; k < to; k++) {
            double next = sum + weights[k];
            rest += TwoSum.error(sum, weights[k], next);
            sum = next;
        }
        return sum + rest;
    }

    /**
     * Returns the sum of the scaled leak and weights, minus 1. Adding and subtracting 2 rounds a term to a multiple of
     * 2⁻⁵¹. Such multiples add up exactly, and the tiny remainders are summed separately.
     */
    private static double excessOf(double unit, double leak, double[] weights, int from, int to) {
        double coarse = (unit * leak + 2) - 2;
        double fine = unit * leak - coarse;
        for (int k = from; k < to; k++) {
            double share = unit * weights[k];
            double rounded = (share + 2) - 2;
            coarse += rounded;
            fine += share - rounded;
        }
        return (coarse - 1) + fine;
    }

    /** Returns the factors by which the vertices' weights were scaled. The caller must not change them. */
    public final double[] units() {
        return unit;
    }

    /** b − A·(high + low), summed in twice the working precision. */
    final double[] residual(double[] b, double[] high, double[] low) {
        double[] sum = b.clone();
        double[] rest = new double[b.length];
        addArriving(high, low, sum, rest);
        Parallel.overVector(threads, b.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                double difference = sum[i] - high[i];
                sum[i] = difference
                        + (TwoSum.error(sum[i], -high[i], difference) + rest[i] - low[i] - excess[i] * high[i]);
            }
        });
        return sum;
    }

    /** Adds each vertex's incoming flow under the throughputs high + low to sum + rest, in twice the precision. */
    abstract void addArriving(double[] high, double[] low, double[] sum, double[] rest);

    /** Returns the number of floating-point operations in one call of {@link #apply}. */
    abstract long operations();

    /**
     * Sets {@code image} to P·(A − feed·leakᵀ)·Q·y. The matrix in brackets is that of the closed chain, in which all
     * that leaks enters again through the feed.
     */
    abstract void apply(double[] y, Feed feed, double[] image);

    /** Turns r into P·r. */
    abstract void precondition(double[] r);

    /** Turns y into Q·y. */
    abstract void toThroughputs(double[] y);

    /** Returns an upper bound on the number of terms in the vertex's residual. */
    abstract int terms(int vertex);

    /**
     * Does one pass of the shortest-path search of {@link ErrorBound}, over the forward or the backward arcs: R(head) =
     * min(R(head), R(tail) + 1/flow) for the resistance R.
     */
    abstract void shorten(double[] resistance, double[] throughputs, boolean forward);
}
