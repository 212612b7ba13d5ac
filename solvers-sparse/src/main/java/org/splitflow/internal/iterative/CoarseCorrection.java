package org.splitflow.internal.iterative;

import java.util.Optional;
import java.util.function.LongPredicate;

/**
 * A linear map T that turns the preconditioner Q·P of {@link SparseEquations} into Q·T·P, so that it also removes the
 * errors that sweeps leave. It is set up for a guess of the throughputs, and then serves any inflow.
 */
public interface CoarseCorrection {
    /** Returns a copy of the guess that it was last set up for, or empty if there is none. */
    Optional<double[]> guess();

    /**
     * Improves a positive guess in place, and sets up for it. Returns false if that fails, as it does where the flows
     * leave the range of doubles.
     *
     * @param affords is told the operations of each step, and ends the set-up in failure by returning false
     */
    boolean setUp(double[] guess, double[] inflow, LongPredicate affords);

    /** Returns T·y, in an array that the next call overwrites. */
    double[] apply(double[] y);

    /** Returns the number of floating-point operations in one call of {@link #apply}. */
    long operations();

    /** From now on, takes one cycle on each layer. That corrects less, but magnifies no rounding errors. */
    void stopRepeating();
}
