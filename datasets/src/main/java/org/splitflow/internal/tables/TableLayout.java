package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param headers one for each field that a row may fill; the positions 1, 2, ... if the table has no header
 * @param line the line number of the header or, if there is none, of the first row
 * @param indent the separators of the empty columns to the left of a matrix, which are not among its fields
 */
record TableLayout(Kind kind, Separator separator, List<String> headers, int line, String indent) {
    TableLayout(Kind kind, Separator separator, List<String> headers, int line) {
        this(kind, separator, headers, line, "");
    }

    /** What the rows are. */
    enum Kind {
        /** A list under a header. */
        HEADED,
        /** A list with no header; see {@link BareTable}. */
        BARE,
        /** A matrix with a label for each column, and one at the start of each row. */
        LABELLED_MATRIX,
        /** A matrix whose rows have no labels, and stand in the order of its labelled columns. */
        HEADED_MATRIX,
        /** A matrix whose columns have no labels, and stand in the order of its labelled rows. */
        ROW_LABELLED_MATRIX,
        BARE_MATRIX,
        /** A matrix on each line; see {@link MatrixLines}. */
        MATRIX_LINES,
        /** The same under a header; see {@link PairColumns}. */
        PAIR_COLUMNS
    }

    static TableLayout of(TextFile text, List<Separator> possible, Receiver receiver) throws IOException {
        List<TableLine> lines = TableLine.firstOf(text);
        boolean declares = !lines.isEmpty() && lines.get(0).text().matches("(?i)\"?sep=.\"?[,;\\s]*");
        List<Separator> separators = declares ? List.of(declared(lines.remove(0))) : possible;
        if (lines.isEmpty()) {
            throw new BadInputException("the file is empty");
        }
        Pass pass = receiver.pass();
        Optional<TableLayout> headed = new HeaderSearch(lines, separators, pass.schema()).find();
        String indent = headed.isPresent() ? "" : indentOf(lines.subList(lines.size() / 2, lines.size()));
        for (String each : indent.isEmpty() ? List.of("") : List.of(indent, "")) {
            List<TableLine> shifted =
                    lines.stream().map(line -> line.without(each)).toList();
            Optional<TableLayout> matrix = matrix(text, shifted, separators, headed, receiver);
            if (matrix.isPresent()) {
                TableLayout found = matrix.get();
                return new TableLayout(found.kind, found.separator, found.headers, found.line, each);
            }
        }
        headed.ifPresent(list -> HeaderSearch.requireNoArcsAbove(list, lines, pass.schema()));
        return headed.orElseGet(() -> new BareTable(lines, separators, pass).layout());
    }

    private static Optional<TableLayout> matrix(
            TextFile text,
            List<TableLine> lines,
            List<Separator> separators,
            Optional<TableLayout> list,
            Receiver receiver)
            throws IOException {
        Optional<TableLayout> headless =
                list.isPresent() ? Optional.empty() : new RowLabels(text, lines, separators, receiver).find();
        Optional<TableLayout> labelled = headless.or(() -> MatrixLines.underNumbers(lines, separators, receiver))
                .or(() -> list.isPresent() ? Optional.empty() : PairColumns.find(lines, separators, receiver))
                .or(() -> new LabelSearch(lines, separators, receiver).find(list));
        return labelled.isPresent() || list.isPresent()
                ? labelled
                : new NumberBlock(text, lines, separators, receiver).layout();
    }

    private static String indentOf(List<TableLine> rows) {
        return rows.stream()
                .map(row -> row.text().replaceFirst("(?s)^((?:\"\")?([\\t,;])\\2*+)?.*", "$1"))
                .min(Comparator.comparingInt(String::length))
                .orElse("");
    }

    static TableLayout bare(Kind kind, Separator separator, int width, TableLine first) {
        List<String> positions =
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
        return new TableLayout(kind, separator, positions, first.number());
    }

    static TableLayout underHeader(
            Separator separator, List<String> cells, TableLine header, @Nullable TableLine firstRow) {
        List<String> headers = new ArrayList<>(cells);
        if (firstRow != null && hasUnnamedIndex(separator, firstRow.text(), cells.size())) {
            headers.add(0, "");
        }
        return new TableLayout(Kind.HEADED, separator, headers, header.number());
    }

    boolean hasAMatrixOnEachLine() {
        return kind == Kind.MATRIX_LINES || kind == Kind.PAIR_COLUMNS;
    }

    /** The first line that may hold a row. */
    int firstLine() {
        return switch (kind) {
            case HEADED, LABELLED_MATRIX, HEADED_MATRIX, PAIR_COLUMNS -> line + 1;
            case BARE, ROW_LABELLED_MATRIX, BARE_MATRIX, MATRIX_LINES -> line;
        };
    }

    /**
     * Whether the rows begin with a row number that has no header, as from R's write.table or a printed pandas frame.
     */
    static boolean hasUnnamedIndex(Separator separator, String firstRow, int headers) {
        return separator.cells(firstRow).size() == headers + 1
                && firstRow.matches(separator == Separator.SPACES ? "(\"\\d+\"|[01])\\h.*" : "\"\\d+\".*");
    }

    private static Separator declared(TableLine declaration) {
        char symbol = declaration.text().charAt(declaration.text().indexOf('=') + 1);
        return Stream.of(Separator.values())
                .filter(separator -> separator.symbol() == symbol)
                .findAny()
                .orElseThrow(() -> Lines.error(
                        declaration.number(),
                        "fields can be separated by , ; | tab or spaces, not by '" + symbol + "'"));
    }
}
