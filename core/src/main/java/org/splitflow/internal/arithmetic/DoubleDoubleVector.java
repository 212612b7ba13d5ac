package org.splitflow.internal.arithmetic;

import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.TwoSum;

/** Numbers of twice the precision of a double, each the sum of a high and a low part. */
public record DoubleDoubleVector(double[] high, double[] low) {
    public DoubleDoubleVector(int length) {
        this(new double[length], new double[length]);
    }

    /** Adds value + rest to an entry. */
    public void add(int i, double value, double rest) {
        double sum = high[i] + value;
        double small = TwoSum.error(high[i], value, sum) + low[i] + rest;
        high[i] = sum + small;
        low[i] = TwoSum.error(sum, small, high[i]);
    }

    /** The low part of a product: (factor + factorRest)·(high[i] + low[i]) minus the rounded factor·high[i]. */
    public double restOfProduct(int i, double factor, double factorRest) {
        return TwoProduct.error(factor, high[i], factor * high[i]) + factor * low[i] + factorRest * high[i];
    }
}
