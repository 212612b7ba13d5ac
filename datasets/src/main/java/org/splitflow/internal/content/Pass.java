package org.splitflow.internal.content;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.ColumnFinder;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.text.NumberReader;

/**
 * One reading of a file, with what it has learnt so far. A file is read again whenever a guess about it proves wrong.
 *
 * @param misfits the indices of the columns whose role an earlier pass disproved
 * @param names those that the file has used
 */
public record Pass(Schema schema, Set<Integer> misfits, NumberReader numbers, VertexNames names, Notes notes) {
    public ColumnFinder finder(List<String> headers, int line) {
        return new ColumnFinder(headers, line, schema, misfits);
    }

    /** The columns of a format that fixes them: from, to and the amount, and then the given roles. */
    public Columns fixedColumns(int line, Role... more) {
        if (!schema.named().isEmpty()) {
            throw new BadInputException(
                    schema.option() + " does not apply, since this file's format fixes its columns");
        }
        List<Role> roles = Stream.concat(Stream.of(Role.FROM, Role.TO, schema.amount()), Stream.of(more))
                .toList();
        ColumnFinder finder = finder(roles.stream().map(Role::word).toList(), line);
        roles.forEach(role -> finder.assume(role, roles.indexOf(role)));
        return finder.columns();
    }
}
