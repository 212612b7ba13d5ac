package org.splitflow.internal.arithmetic;

import java.util.function.Consumer;
import org.splitflow.internal.Interrupts;

/** A limit on slow arithmetic. It counts work and not time, so that an answer never depends on the machine. */
public final class Budget {
    /** What the bookkeeping of one operation on big numbers costs, in products of two words. */
    private static final int OVERHEAD = 200;

    /** A step on longer numbers takes far longer than reporting it. */
    private static final int LONG_BITS = 1000;

    private final Consumer<String> progress;
    private double left;

    private Budget(double wordProducts, Consumer<String> progress) {
        left = wordProducts;
        this.progress = progress;
    }

    /** A budget of a few hundredths of a second of work. */
    public static Budget small() {
        return new Budget(3e7, stage -> {});
    }

    /** A budget of some tens of seconds of work. */
    public static Budget large() {
        return new Budget(2e10, stage -> {});
    }

    public static Budget unlimited() {
        return unlimited(stage -> {});
    }

    /** No limit, and so a listener that is told how far the work has got. */
    public static Budget unlimited(Consumer<String> progress) {
        return new Budget(Double.POSITIVE_INFINITY, progress);
    }

    /** Reports a step of many, on numbers of this length. */
    public void report(String stage, int step, int steps, long bits) {
        Interrupts.check();
        if (bits > LONG_BITS || step % 1024 == 0) {
            progress.accept(
                    stage + " " + step + " of " + steps + ", with " + (long) (bits * Math.log10(2)) + " digits");
        }
    }

    /** Throws {@link OutOfReach} unless this many operations on short numbers are left. It spends nothing. */
    void require(double operations) {
        if (operations * OVERHEAD > left) {
            throw new OutOfReach();
        }
    }

    /**
     * Pays for operations on numbers of the given length in bits.
     *
     * @throws OutOfReach if too little is left
     */
    public void spend(double operations, long bits) {
        Interrupts.check();
        double words = bits / (double) Integer.SIZE;
        left -= operations * (OVERHEAD + words * words);
        if (left < 0) {
            throw new OutOfReach();
        }
    }
}
