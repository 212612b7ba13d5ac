package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.Uncalculated;

/** Reads a table that is one matrix. It reads the rows twice: for their labels and {@link MatrixTotals}, then for the entries. */
final class MatrixTable {
    private final TableRows table;
    private final TableLayout layout;
    private final Pass pass;
    private final boolean hasOnlyRowLabels;
    /** The field of a row's first entry. */
    private final int first;

    private final List<String> rowLabels = new ArrayList<>();
    private final List<String> columnLabels;
    private final MatrixTotals totals;
    private int rowsRead;

    private MatrixTable(TableRows table, Pass pass) {
        this.table = table;
        this.pass = pass;
        layout = table.layout();
        hasOnlyRowLabels = layout.kind() == TableLayout.Kind.ROW_LABELLED_MATRIX;
        first = hasOnlyRowLabels || layout.kind() == TableLayout.Kind.LABELLED_MATRIX ? 1 : 0;
        columnLabels = layout.headers().stream().skip(first).map(Csv::textOf).toList();
        totals = new MatrixTotals(columnLabels);
    }

    static void read(TableRows table, Receiver receiver) throws IOException {
        MatrixTable matrix = new MatrixTable(table, receiver.pass());
        matrix.survey();
        matrix.readEntries(receiver);
    }

    /** Whether the cell is a zero, or one of the ways to leave an entry out. */
    static boolean isNothing(String cell) {
        return NumberReader.isZero(cell) || NumericColumns.isAbsent(cell) || cell.equals("-");
    }

    static boolean mayBeEntry(String cell) {
        return isNothing(cell) || NumberReader.looksNumeric(cell) || Uncalculated.marks(cell);
    }

    /** The cell's value, or NaN if it is no amount. */
    static double valueOf(String cell, NumberReader numbers) {
        try {
            return isNothing(cell) ? 0 : numbers.read(cell, "entry", 0).value();
        } catch (BadInputException noAmount) {
            return Double.NaN;
        }
    }

    private void survey() throws IOException {
        NumberReader numbers = pass.numbers().trial();
        Set<String> seen = new HashSet<>();
        table.read((line, cells) -> {
            String label = first == 1 ? Uncalculated.refuse(cells.apply(0), line) : "";
            if (first == 1 && !seen.add(VertexNames.plain(label))) {
                throw Lines.error(line, "the row " + Lines.quote(label) + " of the matrix comes twice");
            }
            rowLabels.add(label);
            double[] values = new double[columnLabels.size()];
            Arrays.setAll(values, column -> valueOf(cells.apply(first + column), numbers));
            totals.add(label, values);
        });
    }

    private void readEntries(Receiver receiver) throws IOException {
        MatrixTotals.Margins margins = totals.margins(first == 1, receiver);
        Matrix matrix = shape(margins);
        Receiver.Entries entries = receiver.entries(matrix);
        TableComments comments = new TableComments(layout, first + 1, receiver);
        table.read(new TableRows.Body() {
            @Override
            public void row(int line, IntFunction<String> cells) {
                int row = rowsRead++;
                for (int column = 0; row != margins.row() && column < columnLabels.size(); column++) {
                    String cell = cells.apply(first + column);
                    if (column != margins.column() && !cell.isEmpty() && !cell.equals("-")) {
                        entries.add(
                                line,
                                without(margins.row(), row),
                                without(margins.column(), column),
                                Uncalculated.refuse(cell, line));
                    }
                }
            }

            @Override
            public void comment(String comment, int line) {
                comments.read(comment, line);
            }
        });
        comments.judgeDoubtful();
        tellOfShape(matrix);
    }

    /** The index that is left once the margin, if it is not -1, is taken out. */
    private static int without(int margin, int index) {
        return margin >= 0 && index > margin ? index - 1 : index;
    }

    private static List<String> without(int margin, List<String> labels) {
        return IntStream.range(0, labels.size())
                .filter(i -> i != margin)
                .mapToObj(labels::get)
                .toList();
    }

    private Matrix shape(MatrixTotals.Margins margins) {
        List<String> rows = without(margins.row(), rowLabels);
        List<String> columns = without(margins.column(), hasOnlyRowLabels ? rowLabels : columnLabels);
        if (layout.kind() == TableLayout.Kind.BARE_MATRIX) {
            return matrix(Matrix.Axis.numbered(rows.size(), 0), Matrix.Axis.numbered(columns.size(), 0));
        }
        if (first == 0 && rows.size() > columns.size()) {
            throw Lines.error(layout.line(), "the matrix has more rows than labels; begin each row with its own");
        }
        return matrix(
                Matrix.Axis.labelled(first == 0 ? columns.subList(0, rows.size()) : rows),
                Matrix.Axis.labelled(columns));
    }

    private Matrix matrix(Matrix.Axis rows, Matrix.Axis columns) {
        return new Matrix(layout.line(), rows, columns, Matrix.Values.REAL, false);
    }

    private void tellOfShape(Matrix matrix) {
        Notes notes = pass.notes();
        String size = "a matrix of " + matrix.rows().size() + " by "
                + matrix.columns().size();
        if (first == 0 || hasOnlyRowLabels) {
            String order = first == 0 ? "rows in the order of its header" : "columns in the order of its rows";
            notes.tell("the table is read as " + size
                    + (matrix.isLabelled() ? ", with its " + order : " with no labels")
                    + "; if it is a list, give positions as in " + pass.schema().flag(Role.FROM, "1"));
        } else if ((columnLabels.size() < LabelLine.WIDEST_ARC
                        || NumberReader.looksNumeric(layout.headers().get(0)))
                && columnLabels.stream().allMatch(NumberReader::looksNumeric)
                && !layout.headers().get(0).isEmpty()) {
            notes.tell("line " + layout.line() + " is read as the labels of " + size
                    + "; if it is not, give the table a header or labels");
        }
        Set<String> rows = IntStream.range(0, matrix.rows().size())
                .mapToObj(row -> VertexNames.plain(matrix.rows().name(row)))
                .collect(Collectors.toSet());
        List<String> missing = IntStream.range(0, matrix.columns().size())
                .mapToObj(matrix.columns()::name)
                .filter(name -> !rows.contains(VertexNames.plain(name)))
                .toList();
        if (!missing.isEmpty()) {
            notes.tell("the matrix has no row for " + Lines.quoteAll(missing)
                    + ", so nothing leaves there; see that the file is not cut off");
        }
    }
}
