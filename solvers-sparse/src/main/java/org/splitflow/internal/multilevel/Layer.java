package org.splitflow.internal.multilevel;

import java.util.Arrays;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.iterative.Triangles;

/**
 * One chain of the hierarchy, ready for sweeps. Its unknowns are throughputs.
 *
 * @param unit one over the weight that leaves each vertex
 */
record Layer(Chain chain, double[] unit, Triangles triangles, int threads) {
    /** A floor for a guess, which leaves room for its products with small shares. */
    private static final double SMALLEST_GUESS = 1e-300;

    private static final double NEGLIGIBLE_SHARE = 1e-12;

    static Layer of(Chain chain, int threads) {
        double[] unit = new double[chain.size()];
        for (int vertex = 0; vertex < unit.length; vertex++) {
            unit[vertex] = 1 / chain.leaving(vertex);
        }
        return new Layer(chain, unit, Triangles.of(chain, unit, threads), Triangles.threadsFor(chain, threads));
    }

    /** Returns the layer with more leak at one vertex, or this one if that would make little difference. */
    Layer leakingMore(int vertex, double more) {
        if (more * unit[vertex] < NEGLIGIBLE_SHARE) {
            return this;
        }
        double[] leak = chain.leak().clone();
        leak[vertex] += more;
        return of(new Chain(chain.start(), chain.target(), chain.weight(), leak), threads);
    }

    int size() {
        return unit.length;
    }

    /** The operations of a sweep over both triangles, with a few steps for each vertex. */
    long operations() {
        return 2L * chain.arcCount() + 2L * size();
    }

    /** Returns throughputs that are too small: what one sweep each way carries from the inflow, or else the floor. */
    double[] underestimate(double[] inflow, double floor) {
        double[] carried = inflow.clone();
        triangles.forward().sweep(carried);
        triangles.back().sweep(carried);
        Arrays.setAll(carried, vertex -> Math.max(floor, carried[vertex]));
        return carried;
    }

    /**
     * Improves a guess by a forward and a backward Gauss-Seidel sweep. Nothing is subtracted, so it
     * stays positive. Returns the largest factor by which a throughput rose or fell.
     */
    double smooth(double[] guess, double[] inflow) {
        double[] halfway = inflow.clone();
        double[] smoothed = inflow.clone();
        triangles.back().addProduct(guess, halfway);
        triangles.forward().sweep(halfway);
        triangles.forward().addProduct(halfway, smoothed);
        triangles.back().sweep(smoothed);
        double change = 1;
        for (int vertex = 0; vertex < guess.length; vertex++) {
            double next = Math.max(SMALLEST_GUESS, smoothed[vertex]);
            change = Math.max(change, Math.max(next, guess[vertex]) / Math.min(next, guess[vertex]));
            guess[vertex] = next;
        }
        return change;
    }
}
