package org.splitflow.internal.iterative;

import java.util.Arrays;

/** The decimal digits that one method of iteration has gained with each step, and what they predict. */
final class Convergence {
    /** BiCGSTAB often gains nothing in its first few steps, so fewer are no evidence. */
    private static final int FEWEST_STEPS = 16;
    /** On n vertices, the bound takes about this many digits plus log₁₀ n. */
    private static final double DIGITS_NEEDED = 11;
    /** An unfinished iteration is taken to need at least this many more digits. */
    private static final double FEWEST_DIGITS_LEFT = 2;

    private final double needed;
    private double[] digits = new double[2 * FEWEST_STEPS];
    private int steps;

    Convergence(int size) {
        needed = DIGITS_NEEDED + Math.log10(size);
    }

    double digits() {
        return digits[steps];
    }

    int steps() {
        return steps;
    }

    /** Records a step. A residual that grows for a while loses no digits. */
    void add(double reached) {
        if (steps + 1 == digits.length) {
            digits = Arrays.copyOf(digits, 2 * digits.length);
        }
        digits[steps + 1] = reached > digits[steps] ? reached : digits[steps];
        steps++;
    }

    double gainedInLast(int count) {
        return digits[steps] - digits[steps - count];
    }

    /**
     * Returns the steps still needed, or 0 while there is no evidence. It takes the rate of the last three quarters,
     * since the first digits come fast on any chain.
     */
    double stepsLeft() {
        int window = steps - steps / 4;
        return steps < FEWEST_STEPS
                ? 0
                : Math.max(FEWEST_DIGITS_LEFT, needed - digits()) * window / gainedInLast(window);
    }
}
