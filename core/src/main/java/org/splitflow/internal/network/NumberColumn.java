package org.splitflow.internal.network;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.Fractions;

/** One non-negative number per arc. Each is stored as a double, and also as a fraction if it was given as one. */
public final class NumberColumn {
    private double[] values = new double[16];
    private @Nullable BigFraction[] fractions = new BigFraction[0];

    public double get(int arc) {
        return values[arc];
    }

    public boolean isFraction(int arc) {
        return given(arc) != null;
    }

    /** The finite number as a fraction. */
    public BigFraction exact(int arc) {
        BigFraction given = given(arc);
        return given != null ? given : Fractions.of(values[arc]);
    }

    /**
     * The exact number minus its double; 0 for an infinite number.
     *
     * @param known a cache of the remainders of decimals, which this call extends
     */
    public double remainder(int arc, Map<Double, Double> known) {
        double value = values[arc];
        BigFraction given = given(arc);
        if (given != null) {
            return given.subtract(BigFraction.from(value)).doubleValue();
        }
        if (Double.isInfinite(value) || Fractions.isShortInteger(value)) {
            return 0;
        }
        return known.computeIfAbsent(
                value,
                decimal -> Fractions.shortestDecimal(value)
                        .subtract(new BigDecimal(value))
                        .doubleValue());
    }

    /** The number in a form that reads back the same, in exact arithmetic too. */
    public String text(int arc) {
        BigFraction given = given(arc);
        return given != null && !given.equals(Fractions.of(values[arc]))
                ? Fractions.text(given)
                : Fractions.text(values[arc]);
    }

    public void set(int arc, double value) {
        if (arc >= values.length) {
            values = Arrays.copyOf(values, arc + arc / 2 + 1);
        }
        values[arc] = value + 0.0; // turns -0.0, whose reciprocal is negative, into 0.0
        if (arc < fractions.length) {
            fractions[arc] = null;
        }
    }

    public void set(int arc, BigFraction value) {
        double rounded = value.doubleValue();
        if (Double.isInfinite(rounded) || (rounded == 0 && value.signum() != 0)) {
            throw new BadInputException("a capacity or share is outside the range of a double");
        }
        set(arc, rounded);
        if (arc >= fractions.length) {
            fractions = Arrays.copyOf(fractions, values.length);
        }
        fractions[arc] = value;
    }

    /** Copies this arc's value from another column. */
    public void copy(int arc, NumberColumn other) {
        copy(arc, other, arc);
    }

    /** Sets this arc's value to that of {@code otherArc} in another column. */
    public void copy(int arc, NumberColumn other, int otherArc) {
        BigFraction given = other.given(otherArc);
        if (given != null) {
            set(arc, given);
        } else {
            set(arc, other.get(otherArc));
        }
    }

    private @Nullable BigFraction given(int arc) {
        return arc < fractions.length ? fractions[arc] : null;
    }

    /** Sizes the column for exactly this many arcs, and returns its own array, not a copy. */
    double[] resize(int length) {
        values = values.length == length ? values : Arrays.copyOf(values, length);
        return values;
    }
}
