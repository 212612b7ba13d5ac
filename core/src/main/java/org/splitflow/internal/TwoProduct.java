package org.splitflow.internal;

/** The rounding errors of products. Both methods give the same bits, unless the error itself underflows. */
public final class TwoProduct {
    /** Rounding a double to its 26 leading bits leaves a rest of at most 26 bits, so products of parts are exact. */
    private static final long LOW_BITS = (1L << 27) - 1;

    private TwoProduct() {}

    /** a·b − product exactly, where product is within a few units in the last place of a·b. */
    public static double error(double a, double b, double product) {
        return JvmAbilities.FUSES ? Math.fma(a, b, -product) : errorBySplitting(a, b, product);
    }

    /** Dekker's method (1971), which needs no fused multiply-add. */
    static double errorBySplitting(double a, double b, double product) {
        double aHigh = high(a);
        double bHigh = high(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    }

    /** Rounds by bits, since the usual product with 2²⁷ + 1 would overflow from 1e300 on. */
    private static double high(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) + (LOW_BITS + 1) / 2) & ~LOW_BITS);
    }
}
