package org.splitflow.internal.content;

import java.util.List;
import org.splitflow.internal.columns.ColumnFinder;
import org.splitflow.internal.columns.Schema;

/**
 * The shape of a matrix, from a table or from Matrix Market. Entry (i, j) goes from i to j.
 *
 * @param line where the shape is first seen
 * @param isMirrored whether each entry also stands for the one across the diagonal
 */
public record Matrix(int line, Axis rows, Axis columns, Values values, boolean isMirrored) {
    /** The headers by which the user can give a matrix's parts other roles, as if each entry were a row. */
    public static final List<String> HEADERS = List.of("row", "column", "value", "magnitude");

    /** What the entries are. */
    public enum Values {
        /** Only where they stand is known. */
        PATTERN,
        REAL,
        /** Complex or skew-symmetric, so that only their magnitudes can be amounts. */
        SIGNED
    }

    /**
     * The rows or the columns.
     *
     * @param labels empty if they go by position
     * @param first the number that the format gives to the first position
     */
    public record Axis(int size, List<String> labels, int first) {
        public static Axis labelled(List<String> labels) {
            return new Axis(labels.size(), labels, 0);
        }

        public static Axis numbered(int size, int first) {
            return new Axis(size, List.of(), first);
        }

        public String name(int index) {
            return labels.isEmpty() ? Integer.toString(first + index) : labels.get(index);
        }
    }

    /** Whether the user has named a part that only a matrix has, and so has said that the file is one. */
    public static boolean isAskedFor(Schema schema) {
        return schema.named().values().stream()
                .anyMatch(name -> HEADERS.stream().anyMatch(header -> ColumnFinder.isNamed(header, name)));
    }

    public boolean isLabelled() {
        return !columns.labels().isEmpty();
    }

    /** The rows or the columns, whichever are more. */
    public int size() {
        return Math.max(rows.size(), columns.size());
    }
}
