package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.chain.Chain;

/**
 * The splitting A = M − N of a chain's matrix, where M has the diagonal and the arcs that lead forward in the chain's
 * order. One pass over the arcs applies both M⁻¹ and N, so the preconditioner costs nothing extra.
 */
final class GaussSeidel {
    private final Chain chain;
    private final double[] inverseLeaving;
    private final Thread caller = Thread.currentThread();

    GaussSeidel(Chain chain) {
        this.chain = chain;
        inverseLeaving = new double[chain.size()];
        Arrays.setAll(inverseLeaving, vertex -> 1 / chain.leaving(vertex));
    }

    /** Each vertex in turn passes on all that it holds. Makes {@code levels} M⁻¹·mass, and then mass N·levels. */
    void sweep(double[] mass, double[] levels) {
        Interrupts.check(caller);
        int[] start = chain.start();
        int[] target = chain.target();
        double[] weight = chain.weight();
        int arc = 0;
        for (int vertex = 0; vertex < inverseLeaving.length; vertex++) {
            double level = mass[vertex] * inverseLeaving[vertex];
            levels[vertex] = level;
            mass[vertex] = 0;
            for (int end = start[vertex + 1]; arc < end; arc++) {
                mass[target[arc]] += weight[arc] * level;
            }
        }
    }

    /** What passes through a vertex at this level. */
    double throughput(int vertex, double level) {
        return level / inverseLeaving[vertex];
    }
}
