package org.splitflow.internal.arithmetic;

import java.util.Arrays;

/**
 * A non-negative number mantissa·2^(256·scale), with the digits of a double and no limit on its range. The mantissa
 * stays between 2⁻¹²⁸ and 2¹²⁸, so most sums need no shift, and a term that is two scales smaller is lost in rounding.
 */
public record WideDouble(double mantissa, int scale) {
    private static final int BITS = 256;
    private static final double STEP = 0x1p256;
    private static final double LARGEST = 0x1p128;

    /** The powers −3 to 3 of a step. The outer ones stand for all beyond them. */
    private static final double[] SHIFTS = {0, 0x1p-512, 0x1p-256, 1, 0x1p256, 0x1p512, Double.POSITIVE_INFINITY};

    /** Its scale is so low that a sum never takes it for the larger term. */
    private static final WideDouble ZERO = new WideDouble(0, Integer.MIN_VALUE / 4);

    /** The number must be finite. */
    public static WideDouble of(double number) {
        return normal(number, 0);
    }

    private static WideDouble normal(double mantissa, int scale) {
        if (mantissa >= LARGEST) {
            return normal(mantissa / STEP, scale + 1);
        }
        if (mantissa < 1 / LARGEST) {
            return mantissa == 0 ? ZERO : normal(mantissa * STEP, scale - 1);
        }
        return new WideDouble(mantissa, scale);
    }

    public WideDouble plus(WideDouble other) {
        return switch (scale - other.scale) {
            case 0 -> normal(mantissa + other.mantissa, scale);
            case 1 -> normal(mantissa + other.mantissa / STEP, scale);
            case -1 -> normal(mantissa / STEP + other.mantissa, other.scale);
            default -> scale > other.scale ? this : other;
        };
    }

    public WideDouble times(WideDouble other) {
        return normal(mantissa * other.mantissa, scale + other.scale);
    }

    WideDouble over(WideDouble other) {
        return normal(mantissa / other.mantissa, scale - other.scale);
    }

    /** The nearest double to this number times 2 to the given power. It may be 0 or infinite. */
    public double toDouble(int power) {
        return Math.scalb(mantissa, (int) Math.max(-4096, Math.min(4096, (long) BITS * scale + power)));
    }

    /** The power of 2 that is just below this number. */
    public long exponent() {
        return (long) BITS * scale + Math.getExponent(mantissa);
    }

    /** In arrays of primitives, an elimination is ten times as fast as with an object for each number. */
    record Packed(double[] mantissas, int[] scales) implements NumberVector<WideDouble> {
        Packed(int length) {
            this(new double[length], new int[length]);
            Arrays.fill(scales, ZERO.scale);
        }

        @Override
        public WideDouble get(int index) {
            return new WideDouble(mantissas[index], scales[index]);
        }

        @Override
        public void set(int index, WideDouble number) {
            mantissas[index] = number.mantissa;
            scales[index] = number.scale;
        }

        @Override
        public void addMultiple(int[] places, WideDouble factor, NumberVector<WideDouble> terms) {
            Packed packed = (Packed) terms;
            for (int k = 0; k < places.length; k++) {
                int place = places[k];
                double term = factor.mantissa * packed.mantissas[k];
                int scale = factor.scale + packed.scales[k];
                int above = scale - scales[place];
                double sum = mantissas[place] + term * SHIFTS[Math.max(-3, Math.min(3, above)) + 3];
                if (sum < LARGEST) {
                    mantissas[place] = sum;
                } else {
                    set(place, get(place).plus(normal(term, scale)));
                }
            }
        }
    }
}
