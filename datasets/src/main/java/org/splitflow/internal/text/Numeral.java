package org.splitflow.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.network.NumberColumn;

/**
 * A non-negative number as a file spells it: {@code 0.25}, {@code 1e-3}, {@code 1/4}, {@code 8 1/3}, {@code 25%} or
 * {@code inf}, with a point for its decimal mark and no thousands marks.
 *
 * @param exact the exact value; null if it was not asked for, or if the double determines it, as for infinity and for a
 *     decimal of at most 15 characters
 */
public record Numeral(double value, @Nullable BigFraction exact) {
    private static final Pattern DECIMAL = Pattern.compile("(\\d++\\.?\\d*|\\.\\d+)(?:[eE]([-+]?\\d+))?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)\\h+)?(\\d+)\\h*/\\h*(\\d+)");
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "∞");
    private static final int SHORT = 15;

    /** Parses the text, or throws a {@link BadInputException} whose message completes the sentence "the number ...". */
    public static Numeral parse(String text, boolean keepExact) {
        if (text.length() > Limits.DIGITS) {
            throw new BadInputException("has more than the limit of " + Limits.DIGITS + " digits");
        }
        boolean negative = text.startsWith("-") || text.startsWith("−");
        String unsigned = negative || text.startsWith("+") ? text.substring(1) : text;
        Numeral numeral = unsigned.endsWith("%")
                ? of(
                        fraction(Lines.strip(unsigned.substring(0, unsigned.length() - 1)))
                                .divide(100),
                        keepExact)
                : unsigned(unsigned, keepExact);
        if (negative && numeral.value != 0) {
            throw new BadInputException("is negative");
        }
        return numeral;
    }

    private static Numeral unsigned(String text, boolean keepExact) {
        if ((text.length() <= SHORT || !keepExact) && DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            if (isInRange(value)) {
                return new Numeral(value, null);
            }
        }
        if (INFINITIES.contains(text.toLowerCase(Locale.ROOT))) {
            return new Numeral(Double.POSITIVE_INFINITY, null);
        }
        return of(fraction(text), keepExact);
    }

    private static Numeral of(BigFraction exact, boolean keepExact) {
        if (exact.signum() == 0) {
            return new Numeral(0, null);
        }
        if (!isInRange(exact.doubleValue())) {
            throw new BadInputException("is outside the range of a double, about 1e-308 to 1e308");
        }
        return new Numeral(exact.doubleValue(), keepExact ? exact : null);
    }

    private static boolean isInRange(double value) {
        return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
    }

    private static BigFraction fraction(String text) {
        Matcher decimal = DECIMAL.matcher(text);
        if (decimal.matches()) {
            String exponent = decimal.group(2);
            if (exponent != null && Math.abs(Double.parseDouble(exponent)) > Limits.EXPONENT) {
                throw new BadInputException("has an exponent beyond the limit of " + Limits.EXPONENT);
            }
            return Fractions.of(new BigDecimal(text));
        }
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            throw new BadInputException(
                    text.matches("\\d{4}-\\d\\d-\\d\\d.*") ? "is a date, not a number" : "is not a number");
        }
        BigInteger denominator = new BigInteger(fraction.group(3));
        if (denominator.signum() == 0) {
            throw new BadInputException("divides by zero");
        }
        BigFraction proper = BigFraction.of(new BigInteger(fraction.group(2)), denominator);
        return fraction.group(1) == null ? proper : proper.add(new BigInteger(fraction.group(1)));
    }

    /** The exact product with a finite number. Zero times infinity is zero. */
    public Numeral times(Numeral factor) {
        if (factor.value == 0 || factor.value == 1 || Double.isInfinite(value)) {
            return factor.value == 0 ? factor : this;
        }
        BigFraction product = fraction().multiply(factor.fraction());
        return of(product, !product.equals(Fractions.of(Math.min(product.doubleValue(), Double.MAX_VALUE))));
    }

    private BigFraction fraction() {
        return exact != null ? exact : Fractions.of(value);
    }

    /** Stores this number in the column's entry for the arc, as a fraction if it has one. */
    public void storeIn(NumberColumn column, int arc) {
        if (exact != null) {
            column.set(arc, exact);
        } else {
            column.set(arc, value);
        }
    }
}
