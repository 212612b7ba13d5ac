package org.splitflow;

/** How often the linear system is solved. Every way gives the same flow. */
public enum Algorithm {
    /** Remark 3: solve once and scale to the tightest arc. Algorithm 2 updates its solve if the backend can. */
    FAST,
    /** Algorithm 1 as printed: saturate one arc after another, and solve afresh for each. */
    PAPER,
    /**
     * For a non-strict flow, Newton steps that saturate many arcs at once: often dozens of solves where Algorithm 2 takes a
     * round for each arc. For a strict flow it is {@link #FAST}.
     */
    NEWTON,
    /**
     * The default. For a non-strict flow it runs {@link #FAST} and {@link #NEWTON} side by side with equal counted work,
     * until one ends. For a strict flow, under a {@link Trace}, and on up to 1,000 arcs it is {@link #FAST}.
     */
    AUTO
}
