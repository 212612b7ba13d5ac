package org.splitflow;

/** The order in which a backend is handed the unknowns of a system. It decides how much a factorisation fills in. */
public enum Ordering {
    /** The network's own order. */
    GIVEN,
    /** Block triangular form, with nested dissection or minimum degree inside each block. */
    FILL_REDUCING
}
