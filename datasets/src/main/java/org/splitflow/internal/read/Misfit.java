package org.splitflow.internal.read;

import org.splitflow.internal.text.Lines;

/** A column that got its role from a likely header does not fit it. The file is then read again without that guess. */
final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int column;

    Misfit(Columns columns, Role role, String reason) {
        super("the column " + Lines.quote(columns.header(role)) + " is not read as '" + role.word() + "' (" + reason
                + ")");
        column = columns.position(role);
    }

    int column() {
        return column;
    }
}
