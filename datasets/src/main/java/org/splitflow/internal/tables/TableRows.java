package org.splitflow.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/** The general reader of a table's rows, on Commons CSV, for every dialect that {@link TableLayout} detects. */
record TableRows(TextFile text, TableLayout layout) {
    /** Receives a table's rows. */
    @FunctionalInterface
    interface Body {
        /** Cells beyond the end of a short row are empty. */
        void row(int line, IntFunction<String> cells);

        default void comment(String comment, int line) {}

        /** May read the rows after this line in a way of its own, and says how far it got. */
        default PlainRows.Progress readOn(int line) throws IOException {
            return new PlainRows.Progress(line, false);
        }
    }

    void read(Body body) throws IOException {
        try (Lines lines = text.lines();
                TableText rows = new TableText(lines, layout, body::comment);
                CSVParser parser = CSVParser.parse(rows, layout.separator().format())) {
            try {
                for (CSVRecord row : parser) {
                    int line = (int) parser.getCurrentLineNumber();
                    readRow(row.values(), line, body);
                    if (line == lines.number()) {
                        PlainRows.Progress quick = body.readOn(line);
                        if (quick.isEnd()) {
                            break;
                        }
                        rows.skipThrough(quick.line());
                    }
                }
            } catch (UncheckedIOException failure) {
                if (failure.getCause() instanceof CSVException) {
                    throw lines.error("text follows a closing quote; a quote inside a quoted field must be doubled");
                }
                throw failure.getCause();
            }
        }
    }

    private void readRow(String[] cells, int line, Body body) {
        int width = layout.headers().size();
        int filled = cells.length;
        while (filled > 0 && Lines.strip(cells[filled - 1]).isEmpty()) {
            filled--;
        }
        if (filled == 0) {
            return;
        }
        // Between spaces an empty field leaves no trace, so the later ones would shift. And a matrix on a
        // short line is cut off.
        boolean isShort = layout.separator() == Separator.SPACES
                ? filled < width
                : cells.length < width && layout.hasAMatrixOnEachLine();
        if (filled > width || isShort) {
            throw Lines.error(
                    line,
                    Lines.quote(String.join(String.valueOf(layout.separator().symbol()), cells)) + " has "
                            + filled + " fields, and the table " + width
                            + (filled > width ? "; a name or number that holds the separator needs quotes" : ""));
        }
        body.row(line, column -> column < cells.length ? Csv.textOf(cells[column]) : "");
    }
}
