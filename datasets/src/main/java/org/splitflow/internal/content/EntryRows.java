package org.splitflow.internal.content;

import org.splitflow.internal.columns.ColumnFinder;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;

/** Reads the entries of a matrix as rows under {@link Matrix#HEADERS}, so that the user can give them other roles. */
public final class EntryRows {
    private static final int VALUE = 2;

    private EntryRows() {}

    public static Columns columns(Matrix matrix, Pass pass) {
        Schema schema = pass.schema().without(Role.STEP);
        boolean takesMagnitudes =
                schema.named().values().stream().anyMatch(name -> ColumnFinder.isNamed("magnitude", name));
        boolean isPattern = matrix.values() == Matrix.Values.PATTERN;
        return new ColumnFinder(
                        isPattern ? Matrix.HEADERS.subList(0, VALUE) : Matrix.HEADERS,
                        matrix.line(),
                        schema,
                        pass.misfits())
                .assume(Role.FROM, 0)
                .assume(Role.TO, 1)
                .assume(schema.amount(), takesMagnitudes ? -1 : VALUE)
                .columns();
    }

    /** Whether some role takes the values with their signs. */
    public static boolean takeSigns(Columns columns) {
        return columns.positions().containsValue(VALUE);
    }

    public static boolean isNegative(String value) {
        return value.startsWith("-") || value.startsWith("−");
    }

    public static String magnitude(String value) {
        return isNegative(value) ? value.substring(1) : value;
    }
}
