package org.splitflow.internal.overflow;

/** Numbers of twice the precision of a double, each the sum of a high and a low part. */
final class LongVector {
    private static final double ROUNDOFF = Math.ulp(1.0);

    final double[] high;
    final double[] low;

    LongVector(int length) {
        high = new double[length];
        low = new double[length];
    }

    /** The relative error of a sum of so many products, after Ogita, Rump and Oishi (SIAM J. Sci. Comput. 26(6), 2005). */
    static double accuracyOfSum(int terms) {
        return Math.pow((terms + 4) * ROUNDOFF, 2);
    }

    /** Adds value + rest to an entry. */
    void add(int i, double value, double rest) {
        double sum = high[i] + value;
        double small = errorOfSum(high[i], value, sum) + low[i] + rest;
        high[i] = sum + small;
        low[i] = errorOfSum(sum, small, high[i]);
    }

    /** What (factor + factorRest) times an entry has beyond the rounded product of their high parts. */
    double restOfProduct(int i, double factor, double factorRest) {
        return Math.fma(factor, high[i], -(factor * high[i])) + factor * low[i] + factorRest * high[i];
    }

    /** a + b − sum exactly, where sum is a + b rounded (Knuth's two-sum). */
    private static double errorOfSum(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
