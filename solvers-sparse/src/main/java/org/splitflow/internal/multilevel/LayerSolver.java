package org.splitflow.internal.multilevel;

/** A linear map that solves one layer's equations approximately. */
interface LayerSolver {
    int size();

    /** Replaces a residual by the throughputs that it causes. */
    void solve(double[] residual);

    /** Returns the number of floating-point operations in one solve. */
    long operations();

    /** From now on, this layer and those below it get one cycle each. */
    default void stopRepeating() {}
}
