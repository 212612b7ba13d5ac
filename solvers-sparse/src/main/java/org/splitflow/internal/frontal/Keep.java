package org.splitflow.internal.frontal;

/** What a factorisation keeps after its first solve, and so what it can do next. */
public enum Keep {
    /** It solves once. */
    NOTHING,
    /** It follows changes of weights, by eliminating again only where they reach. */
    FRONTS,
    /** It solves for further inflows without eliminating again. */
    BOTH_FACTORS
}
