package org.splitflow;

import org.splitflow.internal.flow.Model;

/**
 * The maximum flow when a full arc overflows: what it cannot take goes to the other arcs of its tail, in proportion to
 * their shares. So each vertex has a <em>level</em>, and an arc u out of it carries min(capacity(u), level·share(u)).
 * This is Algorithm 2 of the paper.
 *
 * <pre>{@code
 * Flow flow = NonStrictFlow.maximum(network, Backends.named("auto"));
 * }</pre>
 *
 * <p><b>Accuracy.</b> Every flow is right to a relative 1e-9. Whether the flow stops at a vertex can turn on an exact
 * tie, so the network's numbers count as they are given: see {@link Network#exactCapacity}. Give shares such as 1/3 as
 * ratios or fractions, and not as rounded doubles.
 *
 * <p><b>Cost.</b> {@link Algorithm#FAST} takes a linear solve or an update for each arc that fills, and {@link
 * Algorithm#NEWTON} often dozens of solves in all. The default takes up to about twice the time of the faster one.
 *
 * <p><b>Thread safety.</b> Any number of threads may call these methods at once.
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
