package org.splitflow.internal.columns;

import org.splitflow.internal.text.Lines;

/**
 * Thrown when a column's role was guessed from its header and its values do not fit that role, such as shares that do
 * not add up. The file is then read again without that guess.
 */
public final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int column;

    public Misfit(Columns columns, Role role, String reason) {
        super("the column " + Lines.quote(columns.header(role)) + " is not read as '" + role.word() + "' (" + reason
                + ")");
        column = columns.position(role);
    }

    public int column() {
        return column;
    }
}
