package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.splitflow.internal.Parallel;

/**
 * A component's equations A·x = b, as iteration needs them. Each vertex's weights are scaled to add up to 1, so that x is
 * its throughput. The preconditioner is split: with P·A·Q near the identity, iteration solves P·A·Q·y = P·r, and the
 * correction is Q·y. One thread calls an instance at a time.
 */
public abstract sealed class Equations permits SparseEquations, DenseEquations {
    /** Shares that add up to 1 this nearly are left as they are. */
    private static final double NEAR_ONE = 1e-14;

    final int threads;
    /** Scaled, like the weights. */
    final double[] leak;
    /** What each vertex's weights were multiplied by, and so its level for a throughput of 1. */
    final double[] unit;
    /** What its scaled weights and leak add up to, less 1. The diagonal of A is their exact sum, so that rounding leaks nothing. */
    final double[] excess;

    Equations(int size, int threads) {
        this.threads = threads;
        leak = new double[size];
        unit = new double[size];
        excess = new double[size];
    }

    /** Sets the vertex's entries from its leak and the weights in this range, which the caller then scales by the unit. */
    final void normalise(int vertex, double ownLeak, double[] weights, int from, int to) {
        unit[vertex] = 1;
        excess[vertex] = excessOf(1, ownLeak, weights, from, to);
        if (!(Math.abs(excess[vertex]) <= NEAR_ONE)) {
            unit[vertex] = 1 / (ownLeak + Arrays.stream(weights, from, to).sum());
            excess[vertex] = excessOf(unit[vertex], ownLeak, weights, from, to);
        }
        leak[vertex] = unit[vertex] * ownLeak;
    }

    /** Adding and taking away 2 rounds a share to a multiple of 2⁻⁵¹. Those add up exactly, and what they miss is tiny. */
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

    /** b − A·(high + low), summed in twice the working precision. */
    final double[] residual(double[] b, double[] high, double[] low) {
        double[] sum = b.clone();
        double[] rest = new double[b.length];
        addArriving(high, low, sum, rest);
        Parallel.ranges(threads, b.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                double difference = sum[i] - high[i];
                sum[i] = difference
                        + (errorOfSum(sum[i], -high[i], difference) + rest[i] - low[i] - excess[i] * high[i]);
            }
        });
        return sum;
    }

    /** a + b − sum exactly, where sum is a + b rounded (Knuth's two-sum). */
    static double errorOfSum(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** Adds what each vertex's arcs bring it to sum + rest, in twice the working precision. */
    abstract void addArriving(double[] high, double[] low, double[] sum, double[] rest);

    /** Of one call of {@link #apply}. */
    abstract long operations();

    /** Makes {@code image} P·(A − feed·leakᵀ)·Q·y. That is the closed chain, in which all that leaks is fed in again. */
    abstract void apply(double[] y, Feed feed, double[] image);

    /** Turns r into P·r. */
    abstract void precondition(double[] r);

    /** Turns y into Q·y. */
    abstract void toThroughputs(double[] y);

    /** At least the number of terms in any one vertex's residual. */
    abstract int mostTerms();

    /** Lowers each vertex's resistance to that of a tail plus one over the arc's flow, along the arcs of one direction. */
    abstract void shorten(double[] resistance, double[] throughputs, boolean forward);
}
