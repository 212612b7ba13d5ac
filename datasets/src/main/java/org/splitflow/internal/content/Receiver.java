package org.splitflow.internal.content;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.columns.Columns;

/**
 * Takes what a format finds in one pass over a file. A format does not know whether it reads a network or demands, and
 * a receiver ignores what means nothing to it.
 */
public interface Receiver {
    Pass pass();

    /** The file is a list, with these columns. */
    Rows rows(Columns columns);

    /** The file is this matrix, or a series of such. */
    Entries entries(Matrix matrix);

    /** The file says that each row counts in both directions. */
    void declareUndirected();

    /** The rows may have been meant in both directions, as this note says. */
    default void mayBeUndirected(String note) {}

    default void declareTerminals(List<String> sources, List<String> sinks) {}

    /** Nothing may pass through this vertex of the pass's names. */
    default void declareZone(int vertex) {}

    /** Whether the name is known from another file, and so may well be the label of a row or column. */
    default boolean expects(String name) {
        return false;
    }

    /** The numbers of rows that a matrix is expected to have, if another file tells. */
    default List<Integer> expectedSizes() {
        return List.of();
    }

    /** The entries that follow belong to this step of a series. It is called only if sizes are expected. */
    default void beginStep(String name, int line) {}

    /** Takes the entries of a matrix. */
    @FunctionalInterface
    interface Entries {
        /** Rows and columns count from 0. The value is null in a pattern matrix. */
        void add(int line, int row, int column, @Nullable String value);
    }
}
