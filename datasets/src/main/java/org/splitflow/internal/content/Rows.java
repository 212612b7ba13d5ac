package org.splitflow.internal.content;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.text.PlainBlock;

/** Takes the rows of a list: arcs, or demands. */
public interface Rows {
    /** {@code cells} maps a column to its text, which is empty beyond the end of a short row. */
    void add(int line, IntFunction<String> cells);

    default void add(int line, String... cells) {
        add(line, column -> cells[column]);
    }

    /** The fast path for the rows that follow, unless the columns or the settings rule it out. */
    Optional<Plain> plain();

    /** Takes rows that are already split and parsed, with the same result as {@link #add}. */
    interface Plain {
        /** The columns of from and to, and then any others that are read as text. */
        int[] nameColumns();

        /** The roles whose numbers a block must have, in this order. */
        List<Role> numbers();

        /** Says how many rows probably follow. */
        default void expect(int rows) {}

        /** Adds a row of the block. Its two ends are already among the pass's names. */
        void add(int line, int from, int to, PlainBlock block, int row);
    }
}
