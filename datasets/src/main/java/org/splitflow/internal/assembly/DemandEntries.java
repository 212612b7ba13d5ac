package org.splitflow.internal.assembly;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.EntryRows;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;

/** The entries of a matrix as demands: entry (i, j) is the demand from i to j. */
final class DemandEntries implements Receiver.Entries {
    private final FileDemands demands;
    private final boolean takesSigns;
    private final boolean isTransposed;
    private final IntUnaryOperator rowNames;
    private final IntUnaryOperator columnNames;

    DemandEntries(Matrix matrix, FileRouting routing, FileDemands demands) {
        this.demands = demands;
        Pass pass = demands.pass();
        Columns columns = EntryRows.columns(matrix, pass);
        takesSigns = EntryRows.takeSigns(columns);
        isTransposed = columns.position(Role.FROM) == 1;
        if (!columns.has(Role.DEMAND) || (matrix.values() == Matrix.Values.SIGNED && takesSigns)) {
            throw Lines.error(matrix.line(), "a pattern, complex or skew-symmetric matrix holds no demands");
        }
        if (matrix.isLabelled()) {
            rowNames = interned(matrix.rows()::name, matrix.line());
            columnNames = interned(matrix.columns()::name, matrix.line());
        } else {
            rowNames = interned(Positions.in(routing, matrix.size(), pass.notes()), matrix.line());
            columnNames = rowNames;
        }
    }

    /** Maps an index to its number among the pass's names. */
    private IntUnaryOperator interned(IntFunction<String> names, int line) {
        Map<Integer, Integer> known = new HashMap<>();
        Function<Integer, Integer> intern = index -> demands.pass().names().intern(names.apply(index), "label", line);
        return index -> known.computeIfAbsent(index, intern);
    }

    @Override
    public void add(int line, int row, int column, @Nullable String value) {
        String text = Objects.requireNonNull(value);
        double amount = demands.amount(takesSigns ? text : EntryRows.magnitude(text), line);
        if (amount > 0) {
            int ofRow = rowNames.applyAsInt(row);
            int ofColumn = columnNames.applyAsInt(column);
            demands.add(line, isTransposed ? ofColumn : ofRow, isTransposed ? ofRow : ofColumn, amount);
        }
    }
}
