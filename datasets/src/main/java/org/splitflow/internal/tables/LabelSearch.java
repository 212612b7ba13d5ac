package org.splitflow.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.NumberReader;

/** Looks among a table's first lines for a matrix with labels: a header of names, and a name at the start of each row. */
record LabelSearch(List<TableLine> lines, List<Separator> separators, Receiver receiver) {
    private static final int MOST_TITLES = 3;
    private static final int WIDEST_ARC = 4;
    /** What people write above the labels of the rows. */
    private static final Pattern CORNER = Pattern.compile(
            "(?i).*[/\\\\].*|(from|to|source|target|origin|destination|o|d|od|o-d|zone|taz|node|state|row labels)(s|[ _]?id)?");

    /** The rows of a list may look like a matrix, so a matrix is not sought below the header of a list that holds it. */
    Optional<TableLayout> find(Optional<TableLayout> list) {
        for (int top = 0; top <= MOST_TITLES && top + 1 < lines.size(); top++) {
            for (Separator separator : separators) {
                Candidate candidate = candidate(top, separator);
                if (list.filter(candidate::yieldsTo).isEmpty() && isMatrix(candidate)) {
                    return Optional.of(candidate.layout());
                }
            }
        }
        return Optional.empty();
    }

    private Candidate candidate(int top, Separator separator) {
        List<String> headers = new ArrayList<>(lines.get(top).cells(separator));
        List<List<String>> rows = headers.size() < 2
                ? List.of()
                : lines.stream().skip(top + 1).map(row -> row.cells(separator)).toList();
        boolean isShort = rows.stream().anyMatch(row -> row.size() == headers.size() + 1);
        // R omits the cell above the labels of the rows. If that is there, a column of totals has no label.
        boolean omitsCorner = isShort
                && !headers.get(0).isEmpty()
                && (!CORNER.matcher(headers.get(0)).matches() || beginsARow(headers.get(0), rows));
        if (isShort) {
            headers.add(omitsCorner ? 0 : headers.size(), "");
        }
        // R puts V or X before a column's label if that would be a number.
        if (!rows.isEmpty()
                && rows.stream().allMatch(row -> !row.isEmpty() && Counts.isCount(row.get(0)))
                && headers.get(0).isEmpty()
                && headers.stream().skip(1).allMatch(label -> label.matches("[VX]\\d+"))) {
            headers.replaceAll(label -> label.replaceFirst("^[VX]", ""));
        }
        int line = lines.get(top).number();
        return new Candidate(
                new TableLayout(TableLayout.Kind.LABELLED_MATRIX, separator, headers, line), omitsCorner, rows);
    }

    private static boolean beginsARow(String label, List<List<String>> rows) {
        return rows.stream().anyMatch(row -> row.indexOf(label) == 0);
    }

    private static boolean areDistinct(List<String> labels) {
        return Set.copyOf(labels).size() == labels.size();
    }

    private boolean isMatrix(Candidate candidate) {
        List<String> headers = candidate.layout().headers();
        if (headers.size() < 2 || !candidate.fitsUnderItsHeader()) {
            return false;
        }
        return (candidate.isSquare() && !candidate.mayBeginWithAnArc()) || isPartOfAMatrix(candidate);
    }

    /** Anything less than a square needs more signs that it is no list. */
    private boolean isPartOfAMatrix(Candidate candidate) {
        List<String> headers = candidate.layout().headers();
        if (!areDistinct(candidate.rowLabels()) || candidate.mayBeginWithCounts()) {
            return false;
        }
        String corner = headers.get(0);
        boolean isAskedFor = Matrix.isAskedFor(receiver.pass().schema());
        boolean hasCorner = corner.isEmpty()
                || CORNER.matcher(corner).matches()
                || (!NumberReader.looksNumeric(corner) && (isAskedFor || headers.size() > WIDEST_ARC));
        return hasCorner
                && candidate.holdsNumbers()
                && (isAskedFor || (!candidate.mayBeAFrame() && areNames(candidate)));
    }

    /** Whether a third of the labels stand both at a row and at a column, or most are known to the receiver. */
    private boolean areNames(Candidate candidate) {
        List<String> rows = candidate.rowLabels();
        List<String> columns = candidate.columnLabels();
        long shared = rows.stream().filter(Set.copyOf(columns)::contains).count();
        return 3 * shared >= Math.min(rows.size(), columns.size())
                || Stream.of(rows, columns)
                        .allMatch(labels ->
                                2 * labels.stream().filter(receiver::expects).count() >= labels.size());
    }

    /** A line as the header of a matrix, with the cells of the lines below it. */
    private record Candidate(TableLayout layout, boolean omitsCorner, List<List<String>> rows) {
        List<String> columnLabels() {
            return layout.headers().stream()
                    .skip(1)
                    .map(Csv::textOf)
                    .map(VertexNames::plain)
                    .toList();
        }

        List<String> rowLabels() {
            return rows.stream()
                    .map(cells -> cells.isEmpty() ? "" : VertexNames.plain(Csv.textOf(cells.get(0))))
                    .toList();
        }

        /** A list's header wins over any later line that it is wide enough for, and over itself unless that is square. */
        boolean yieldsTo(TableLayout list) {
            if (list.line() == layout.line()) {
                return !isSquare();
            }
            int spare = list.headers().size() - layout.headers().size();
            return list.line() < layout.line()
                    && list.separator() == layout.separator()
                    && (spare == 0 || (spare > 0 && list.separator() != Separator.SPACES));
        }

        boolean fitsUnderItsHeader() {
            return areDistinct(columnLabels())
                    && rows.stream()
                            .allMatch(cells -> !cells.isEmpty()
                                    && cells.size() <= layout.headers().size());
        }

        /** A list may begin with its numbers of vertices and arcs, which look like two labels with no corner. */
        boolean mayBeginWithCounts() {
            return omitsCorner
                    && columnLabels().size() < WIDEST_ARC
                    && columnLabels().stream().allMatch(Counts::isCount);
        }

        /** Whether the rows have the labels of the columns, as far as they are seen. */
        boolean isSquare() {
            List<String> columns = columnLabels();
            List<String> first = rowLabels().subList(0, Math.min(rows.size(), columns.size()));
            return columns.size() > 1
                    && rows.size() >= Math.min(columns.size(), TableLine.LINES_SEARCHED - MOST_TITLES - 2)
                    && areDistinct(first)
                    && Set.copyOf(columns).containsAll(first)
                    && (rows.size() <= columns.size() + 1 || !mayBeAFrame());
        }

        /** An arc such as {@code 1,2,3} could pass for a header. */
        boolean mayBeginWithAnArc() {
            List<String> headers = layout.headers();
            return !headers.get(0).isEmpty()
                    && NumberReader.looksNumeric(headers.get(2))
                    && headers.size() <= (NumberReader.looksNumeric(headers.get(0)) ? WIDEST_ARC : WIDEST_ARC - 1);
        }

        /** pandas numbers the rows and the columns of an unnamed list from 0, and a list has more rows than columns. */
        boolean mayBeAFrame() {
            return BareTable.countsFromZero(columnLabels())
                    && BareTable.countsFromZero(rowLabels())
                    && rows.size() > columnLabels().size();
        }

        boolean holdsNumbers() {
            return rows.stream().anyMatch(cells -> cells.size() > 1)
                    && rows.stream().flatMap(cells -> cells.stream().skip(1)).allMatch(MatrixTable::mayBeEntry);
        }
    }
}
