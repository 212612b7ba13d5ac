package org.splitflow.internal.overflow;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The flows at one value of a line, with each arc on its side of its capacity as far as the errors can tell. If no arc
 * is on the wrong side, this is the least overflow flow of that value, and so the one that Algorithm 2 passes through.
 */
final class Point {
    /** Of each flow, relative to itself: a tenth of what we promise. */
    static final double ACCURACY = 1e-10;
    /** Near the smallest double a flow has no digits to lose. */
    static final double NEGLIGIBLE = 1e-301;
    /** A flow this close to its capacity, relative to that, cannot be told from it in a double. */
    private static final double INDISTINGUISHABLE = 1e-15;

    final Held held;
    final int gauge;
    final double value;
    /** By arc. A full arc has its very capacity, and any other has less. */
    final double[] flows;
    /** The arcs whose share is at their capacity, or above it. */
    final BitSet full = new BitSet();
    /** Those among them that rounding leaves in doubt, each with the most by which it may be above or below. */
    final Map<Integer, Double> unsure = new HashMap<>();
    /** The arcs that are not held, and whose share is above their capacity. */
    final BitSet overfull = new BitSet();

    private boolean holdsTooMuch;
    private boolean vague;
    /** The relative change of the value within which an arc that may be the last to fill does so. */
    private double window;
    /** The relative change of the value that moves no flow beyond its accuracy, and no arc to another side. */
    private double leeway = ACCURACY;

    Point(Held held, int gauge, double value, double valueError) {
        this.held = held;
        this.gauge = gauge;
        this.value = value;
        window = gauge == Line.ENDLESS ? 0 : valueError / value;
        // Only flow that is held in a cycle can fill an arc at a value below 0.
        holdsTooMuch = gauge != Line.ENDLESS && value < -valueError;
        flows = new double[held.live().shares.length];
    }

    /**
     * Adds an arc. Its <em>due</em> is its share of its tail's level.
     *
     * @param excess the due less the capacity, with digits of its own
     * @param error the most by which both are off
     * @param growth what the due would gain if the value doubled
     */
    void add(int arc, double due, double excess, double error, double growth) {
        double capacity = held.live().network.capacity(arc);
        if (gauge == Line.ENDLESS && held.feeds(arc)) {
            full.set(arc, held.holds(arc));
            return;
        }
        boolean tied = arc == gauge || !(Math.abs(excess) > error);
        full.set(arc, tied || excess > 0);
        flows[arc] = full.get(arc) ? capacity : Math.max(0, Math.min(due, Math.nextDown(capacity)));
        if (!tied) {
            overfull.set(arc, excess > 0 && !held.holds(arc));
            holdsTooMuch |= excess < 0 && held.holds(arc);
            allow(Math.abs(excess) - error, growth);
        } else if (arc != gauge && error != 0) {
            unsure.put(arc, 2 * error);
            vague |= !(error <= INDISTINGUISHABLE * capacity && Double.isFinite(error));
            window = held.isFilling(arc) ? Math.max(window, 2 * error / growth) : window;
        }
        if (!full.get(arc)) {
            allow(ACCURACY * due + NEGLIGIBLE - error, growth);
        }
    }

    private void allow(double room, double growth) {
        leeway = room >= 0 ? Math.min(leeway, growth > 0 ? room / growth : leeway) : -1;
    }

    /** Whether every arc is on the side that the line takes it to be, for all that the errors show. */
    boolean isConsistent() {
        return overfull.isEmpty() && !holdsTooMuch;
    }

    /** The same point, with errors that were only assumed. It can steer a search, and never be its answer. */
    Point unproven() {
        vague = true;
        return this;
    }

    boolean holdsTooMuch() {
        return holdsTooMuch;
    }

    /** Whether an arc in doubt may be measurably far from full. */
    boolean isVague() {
        return vague;
    }

    /** Whether the value and every flow have their digits, whichever of the arcs in doubt fills first. */
    boolean isAccurate() {
        return !vague && window >= 0 && window <= leeway;
    }
}
