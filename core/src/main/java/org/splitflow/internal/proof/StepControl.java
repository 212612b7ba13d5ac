package org.splitflow.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the arcs that the next Newton step holds: those predicted to fill before a target value, the <em>aim</em>.
 * The aim starts as far ahead as possible, and moves nearer when the steps fail to converge.
 */
final class StepControl {
    /** Full steps go on until this many in a row have not lowered the least number of arcs that a step changes. */
    private static final int PATIENCE = 2;
    /** After that, this many steps make only a random half of their changes, which breaks most cycles. */
    private static final int DAMPED_STEPS = 8;
    /**
     * How many times the aim <em>retreats</em> to just below the current target, before the search restarts from the
     * settled set. Steps that cycle are usually close to an answer.
     */
    private static final int MOST_RETREATS = 3;
    /** A step that changes more than this part of the arcs that were aimed at is diverging. */
    private static final double DIVERGING = 0.8;

    /** An aim gets at most this many steps for each of its arcs, since a round would settle one in a step. */
    private static final double STEPS_PER_ARC = 0.3;

    /** The factor by which the stride grows after a success and shrinks after a failure, and by which retreats grow. */
    private static final int GROWTH = 4;

    /** Seeded, so that a search always takes the same steps. */
    private final Random coin = new Random(1);

    /** The prediction of the parametric flow on which the settled set was found. */
    private @Nullable Prediction outlook;
    /** How many arcs beyond the settled ones to aim at. */
    private long stride = Integer.MAX_VALUE;

    private double value = Prediction.NEVER_FULL;
    private int fewestChanges = Integer.MAX_VALUE;
    private int idleSteps;
    private int retreats;
    private int foreseen;

    /** How many arcs beyond the settled ones the last start aimed at, and the steps since. */
    private int aimed = Integer.MAX_VALUE;

    private int steps;

    /** The first set of arcs to hold after a set has been settled. */
    BitSet startFrom(Prediction prediction, BitSet settled) {
        outlook = prediction;
        stride = GROWTH * stride + 1;
        retreats = 0;
        return fromOutlook(settled);
    }

    /** How many arcs the prediction from the settled set expects to fill before the stop. */
    int foreseen() {
        return foreseen;
    }

    /** The next set of arcs to hold after an inconsistent one, given the prediction from that set's solve. */
    BitSet stepFrom(BitSet held, Prediction prediction, BitSet settled) {
        double target = Math.min(value, prediction.stop());
        BitSet next = prediction.heldBefore(target);
        BitSet changed = (BitSet) next.clone();
        changed.xor(held);
        int changes = changed.cardinality();
        if (changes > DIVERGING * aimed || ++steps > STEPS_PER_ARC * aimed) {
            return restart(settled);
        }
        idleSteps = changes < fewestChanges ? 0 : idleSteps + 1;
        fewestChanges = Math.min(fewestChanges, changes);
        if (changes > 0 && idleSteps < PATIENCE) {
            return next;
        }
        if (changes > 0 && idleSteps < PATIENCE + DAMPED_STEPS) {
            return halfway(held, changed, prediction);
        }
        double[] fills = prediction.fillsBefore(target);
        double back = (changes + 1) * Math.pow(GROWTH, ++retreats);
        if (retreats > MOST_RETREATS || back >= fills.length) {
            return restart(settled);
        }
        stride = (long) back / 2;
        aimAt(fills[fills.length - (int) back]);
        return prediction.heldBefore(value);
    }

    private BitSet restart(BitSet settled) {
        stride /= GROWTH;
        return fromOutlook(settled);
    }

    private BitSet halfway(BitSet held, BitSet changed, Prediction prediction) {
        BitSet next = (BitSet) held.clone();
        int[] arcs = changed.stream().toArray();
        int surely = arcs[coin.nextInt(arcs.length)];
        Arrays.stream(arcs).filter(arc -> arc == surely || coin.nextBoolean()).forEach(next::flip);
        return prediction.solvable(next);
    }

    /** Aims at the value where {@link #stride} more arcs should be full, or at the stop if that comes first. */
    private BitSet fromOutlook(BitSet settled) {
        if (outlook == null || stride == 0) {
            return settled;
        }
        double stop = outlook.stop();
        double[] fills = outlook.fillsBefore(stop);
        foreseen = fills.length;
        aimAt(stride < fills.length ? fills[(int) stride] : Prediction.NEVER_FULL);
        stride = Math.min(stride, fills.length);
        aimed = (int) stride;
        steps = 0;
        return outlook.heldBefore(Math.min(value, stop));
    }

    private void aimAt(double newValue) {
        value = newValue;
        fewestChanges = Integer.MAX_VALUE;
    }
}
