package org.splitflow.internal.columns;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.splitflow.internal.text.NumberReader;

/** Finds the columns that hold numbers, from the first filled cells of each. */
public final class NumericColumns {
    private static final int SAMPLES = 20;

    /** Empty columns never get their samples, and a table that is mostly those would be searched to its end. */
    private static final int MOST_CELLS = 20_000_000;

    private final int[] filled;
    private final int[] numeric;
    /** The columns that are short of samples. */
    private final BitSet pending = new BitSet();

    private int cellsSeen;

    public NumericColumns(int width) {
        filled = new int[width];
        numeric = new int[width];
        pending.set(0, width);
    }

    /** Whether the cell is how R, pandas or igraph write that there is no value. */
    public static boolean isAbsent(String cell) {
        return switch (cell) {
            case "", "NA", "N/A", "NaN", "nan", "NULL", "null", "None" -> true;
            default -> false;
        };
    }

    public void sample(IntFunction<String> cells) {
        for (int column = pending.nextSetBit(0); column >= 0; column = pending.nextSetBit(column + 1)) {
            String cell = cells.apply(column);
            if (!isAbsent(cell)) {
                numeric[column] += NumberReader.looksNumeric(cell) ? 1 : 0;
                pending.set(column, ++filled[column] < SAMPLES);
            }
            if (++cellsSeen == MOST_CELLS) {
                pending.clear();
            }
        }
    }

    /** Whether further rows would change nothing. */
    public boolean areKnown() {
        return pending.isEmpty();
    }

    /** Whether the column is numeric. Half of its sampled cells are enough, so that a typo does not hide a column. */
    public boolean contains(int column) {
        return numeric[column] > 0 && 2 * numeric[column] >= filled[column];
    }
}
