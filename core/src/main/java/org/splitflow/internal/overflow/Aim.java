package org.splitflow.internal.overflow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Chooses the arcs that Newton steps hold next: as many as they can manage, and after a failure fewer. */
final class Aim {
    /** Steps toward one aim go on until so many in a row have come no nearer to it. */
    private static final int PATIENCE = 2;
    /** Then so many more make only half of their changes, which breaks most cycles. */
    private static final int DAMPED_STEPS = 8;
    /** Steps that cycle are mostly close to an answer, so they first back off from where they are, this many times. */
    private static final int MOST_RETREATS = 3;
    /** By which a stride grows after a success, and a retreat after a failure. */
    private static final int GROWTH = 4;

    /** Seeded, so that a search always takes the same steps. */
    private final Random coin = new Random(1);

    /** The prediction of the line on which the settled set was found. */
    private @Nullable Prediction outlook;
    /** How many arcs beyond the settled ones to aim at. */
    private long stride = Integer.MAX_VALUE;

    private double value = Prediction.NEVER_FULL;
    private int fewestChanges = Integer.MAX_VALUE;
    private int idleSteps;
    private int retreats;

    /** The first set to try from one that has just been settled. */
    BitSet startFrom(Prediction prediction, BitSet settled) {
        outlook = prediction;
        stride = GROWTH * stride + 1;
        retreats = 0;
        return fromOutlook(settled);
    }

    /** The next set to try after one that was not consistent, from the prediction of its line. */
    BitSet stepFrom(BitSet held, Prediction prediction, BitSet settled) {
        double target = Math.min(value, prediction.stop());
        BitSet next = prediction.heldBefore(target);
        BitSet changed = (BitSet) next.clone();
        changed.xor(held);
        int changes = changed.cardinality();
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
            stride /= 2;
            return fromOutlook(settled);
        }
        stride = (long) back / 2;
        aimAt(fills[fills.length - (int) back]);
        return prediction.heldBefore(value);
    }

    private BitSet halfway(BitSet held, BitSet changed, Prediction prediction) {
        BitSet next = (BitSet) held.clone();
        int[] arcs = changed.stream().toArray();
        int surely = arcs[coin.nextInt(arcs.length)];
        Arrays.stream(arcs).filter(arc -> arc == surely || coin.nextBoolean()).forEach(next::flip);
        return prediction.solvable(next);
    }

    /** Aims at the value where a stride of arcs is expected to be full, or at the stop if that comes first. */
    private BitSet fromOutlook(BitSet settled) {
        if (outlook == null || stride == 0) {
            return settled;
        }
        double stop = outlook.stop();
        double[] fills = outlook.fillsBefore(stop);
        aimAt(stride < fills.length ? fills[(int) stride] : Prediction.NEVER_FULL);
        stride = Math.min(stride, fills.length);
        return outlook.heldBefore(Math.min(value, stop));
    }

    private void aimAt(double newValue) {
        value = newValue;
        fewestChanges = Integer.MAX_VALUE;
    }
}
