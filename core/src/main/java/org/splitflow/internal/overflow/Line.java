package org.splitflow.internal.overflow;

import org.splitflow.internal.exact.OutOfReach;

/**
 * The flows while a set of arcs is held at capacity and the others take their shares: every level is base + value·slope.
 * The slope is positive exactly where the source feeds a vertex. Each kind of arithmetic has its own implementation.
 */
interface Line {
    /** In the place of an arc: the value grows without end. */
    int ENDLESS = -1;

    /** By arc, about the value at which its share reaches its capacity; see {@link Prediction}. */
    double[] fillValues();

    /**
     * The flows at the value where a fed arc that is not held is exactly full.
     *
     * @throws OutOfReach if this arithmetic cannot tell which arcs are full there
     */
    Point at(int gauge);

    /** By arc, its share of the levels that these inflows give, which go by vertex. No arc is held at anything but 0. */
    double[] duesFor(double[] inflows);
}
