package org.splitflow.internal.plain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;

/** All that a subtraction-free elimination asks of its numbers, which have so many bits. */
public record Arithmetic<T>(
        T zero, BinaryOperator<T> sum, BinaryOperator<T> product, BinaryOperator<T> quotient, int bits) {
    public static final Arithmetic<Double> DOUBLES =
            new Arithmetic<>(0.0, Double::sum, (a, b) -> a * b, (a, b) -> a / b, Double.SIZE);

    /** Decimals neither underflow nor overflow. */
    public static Arithmetic<BigDecimal> decimals(int digits) {
        MathContext rounding = new MathContext(digits);
        return new Arithmetic<>(
                BigDecimal.ZERO,
                (a, b) -> a.add(b, rounding),
                (a, b) -> a.multiply(b, rounding),
                (a, b) -> a.divide(b, rounding),
                4 * digits);
    }
}
