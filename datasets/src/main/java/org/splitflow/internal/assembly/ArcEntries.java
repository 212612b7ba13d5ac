package org.splitflow.internal.assembly;

import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.content.EntryRows;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;

/** The entries of a matrix as arcs: entry (i, j) is the capacity of the arc from i to j, and a zero is no arc. */
record ArcEntries(Matrix matrix, Columns columns, Rows rows, Pass pass) implements Receiver.Entries {
    ArcEntries {
        if (matrix.isLabelled()) {
            matrix.columns().labels().forEach(label -> pass.names().intern(label, "column", matrix.line()));
            pass.names().declareListed();
        } else if (isOblong(matrix) && !Matrix.isAskedFor(pass.schema())) {
            throw Lines.error(
                    matrix.line(),
                    "the matrix is " + matrix.rows().size() + " by "
                            + matrix.columns().size()
                            + ", and only a square one is surely a network; if row i and column i are one vertex, give --column capacity=value");
        }
        if (matrix.values() == Matrix.Values.SIGNED && EntryRows.takeSigns(columns)) {
            throw signs(matrix.line(), "a complex or skew-symmetric matrix has entries that are no capacities");
        }
    }

    @Override
    public void add(int line, int row, int column, @Nullable String value) {
        if (value == null) {
            rows.add(line, matrix.rows().name(row), matrix.columns().name(column));
        } else if (!NumberReader.isZero(value)) {
            if (EntryRows.isNegative(value) && EntryRows.takeSigns(columns)) {
                throw signs(line, "the entry " + Lines.quote(value) + " is negative");
            }
            rows.add(line, matrix.rows().name(row), matrix.columns().name(column), value, EntryRows.magnitude(value));
        }
    }

    /** A table has shown by its numbers that it is a network. A numbered matrix of two sizes is usually none. */
    private static boolean isOblong(Matrix matrix) {
        return matrix.rows().first() == 1
                && matrix.rows().size() != matrix.columns().size();
    }

    private static BadInputException signs(int line, String cause) {
        return Lines.error(
                line,
                cause + "; give --column capacity=magnitude for the absolute values,"
                        + " or --column capacity= --capacity 1 for the pattern");
    }
}
