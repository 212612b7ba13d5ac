package org.splitflow.internal.strict;

import org.splitflow.internal.Refusals;

/**
 * The flows of a {@link Stage} by arc, and their value.
 *
 * @param isFaint whether their solve came near the smallest doubles
 */
public record ArcFlows(double[] flows, double value, boolean isFaint) {
    /** Whether a double can hold the value. */
    boolean isInRange() {
        return value >= Double.MIN_NORMAL && value < Double.POSITIVE_INFINITY;
    }

    ArcFlows inRange() {
        if (!isInRange()) {
            throw Refusals.outOfRange();
        }
        return this;
    }
}
