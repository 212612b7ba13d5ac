package org.splitflow.internal.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * A number type, with the operations that a subtraction-free elimination needs.
 *
 * @param rounding the largest relative error of one operation
 * @param cost the cost of updating one entry, counted in operations of a {@link Budget}
 */
public record Arithmetic<T>(
        String name,
        Function<BigInteger, T> fromWhole,
        Function<T, BigDecimal> toDecimal,
        BinaryOperator<T> sum,
        BinaryOperator<T> product,
        BinaryOperator<T> quotient,
        double rounding,
        double cost,
        BiFunction<Arithmetic<T>, Integer, NumberVector<T>> vectors) {

    public static final Arithmetic<Double> DOUBLES = new Arithmetic<>(
            "doubles",
            BigInteger::doubleValue,
            BigDecimal::valueOf,
            Double::sum,
            (a, b) -> a * b,
            (a, b) -> a / b,
            0x1p-53,
            0.1,
            NumberVector.Boxed::new);

    /** The digits of a double, with no limit on the range. */
    public static final Arithmetic<WideDouble> WIDE = new Arithmetic<>(
            "wide numbers",
            whole -> WideDouble.of(whole.doubleValue()),
            wide -> BigDecimal.valueOf(wide.toDouble(0)),
            WideDouble::plus,
            WideDouble::times,
            WideDouble::over,
            0x1p-53,
            0.01,
            (numbers, length) -> new WideDouble.Packed(length));

    /** The extended precisions, in ascending order. None of them underflows or overflows. */
    public static final List<Arithmetic<?>> LONGER = List.of(
            new Arithmetic<>(
                    "30 digits",
                    ScaledDoubleDouble::of,
                    ScaledDoubleDouble::toDecimal,
                    ScaledDoubleDouble::plus,
                    ScaledDoubleDouble::times,
                    ScaledDoubleDouble::over,
                    ScaledDoubleDouble.ROUNDING,
                    0.25,
                    NumberVector.Boxed::new),
            decimals(60, 5),
            decimals(240, 20));

    private static Arithmetic<BigDecimal> decimals(int digits, double cost) {
        MathContext context = new MathContext(digits);
        return new Arithmetic<>(
                digits + " digits",
                BigDecimal::new,
                // A product of 0 keeps the sum of its factors' scales, to which every later sum would be padded.
                decimal -> decimal.signum() == 0 ? BigDecimal.ZERO : decimal,
                (a, b) -> a.add(b, context),
                (a, b) -> a.multiply(b, context),
                (a, b) -> a.divide(b, context),
                Math.pow(10, 1 - digits),
                cost,
                NumberVector.Boxed::new);
    }

    NumberVector<T> zeros(int length) {
        return vectors.apply(this, length);
    }

    T zero() {
        return fromWhole.apply(BigInteger.ZERO);
    }
}
