package org.splitflow;

import org.splitflow.internal.flow.Model;

/**
 * Algorithm 2 of the paper: shares bind only among a vertex's unsaturated arcs. The flow is the largest one under the
 * overflow rule F(u) = min(c(u), level·p(u)). It takes at most one round per arc, and {@link Algorithm#NEWTON} far fewer
 * solves. Every flow is right to a relative 1e-9.
 *
 * <p>Whether it stops at a vertex can turn on an exact tie, so the network's numbers count as they are given: see
 * {@link Network#exactCapacity}. Give shares such as 1/3 as ratios or fractions, and not as rounded doubles.
 */
public final class NonStrictFlow {
    private NonStrictFlow() {}

    /** The verified flow on the given backend. */
    public static Flow maximum(Network network, Backend backend) {
        return maximum(network, Options.using(backend));
    }

    /**
     * The verified flow. Its {@link Flow#blockage()} is the dead end that stopped it.
     *
     * @throws NoAnswerException if the flow is unbounded, does not fit doubles or memory, fails a check, or
     *     turns on a tie that is too costly to decide; or if the thread is interrupted
     */
    public static Flow maximum(Network network, Options options) {
        return Model.NONSTRICT.maximum(network, options);
    }
}
