package org.splitflow.internal.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.NumberReader;

/** A line as the header of a matrix, with the cells of the lines below it. */
record LabelLine(TableLayout layout, boolean omitsCorner, List<List<String>> rows) {
    static final int MOST_TITLES = 3;
    static final int WIDEST_ARC = 4;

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

    /** A few cells may be typos. A second field that is never a number is no typo, but the head of an arc. */
    boolean holdsNumbers() {
        return rows.stream().anyMatch(cells -> cells.size() > 1 && MatrixTable.mayBeEntry(cells.get(1)))
                && NumberBlock.areEntries(
                        rows.stream().flatMap(cells -> cells.stream().skip(1)).toList());
    }

    /**
     * The first row of a symmetric matrix with no labels is the same as its first column, as labels are. Real labels
     * under a number for a corner count up by one.
     */
    boolean mayBeRowOfASymmetricMatrix() {
        List<String> labels = columnLabels();
        boolean countUp = labels.stream().allMatch(Counts::isCount)
                && IntStream.range(1, labels.size())
                        .allMatch(i -> Long.parseLong(labels.get(i)) == Long.parseLong(labels.get(0)) + i);
        int seen = Math.min(rows.size(), labels.size());
        return !countUp
                && IntStream.range(0, seen)
                        .allMatch(i ->
                                IntStream.range(0, i).allMatch(j -> entry(i, j).equals(entry(j, i))));
    }

    private String entry(int row, int column) {
        return column + 1 < rows.get(row).size() ? rows.get(row).get(column + 1) : "";
    }

    String corner() {
        return layout.headers().get(0);
    }

    boolean hasDistinctRows() {
        return areDistinct(rowLabels());
    }

    private static boolean areDistinct(List<String> labels) {
        return Set.copyOf(labels).size() == labels.size();
    }
}
