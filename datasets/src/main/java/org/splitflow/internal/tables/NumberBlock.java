package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.TextFile;

/**
 * Decides whether a table of nothing but numbers is a matrix, or a series with a matrix on each line. Otherwise it may
 * be a list with no header. One that has few enough fields for a list is read as a list, unless it makes no sense so.
 */
record NumberBlock(TextFile text, List<TableLine> lines, List<Separator> separators, Receiver receiver) {
    private static final double SUM_TOLERANCE = 0.01;

    Optional<TableLayout> layout() throws IOException {
        Schema schema = receiver.pass().schema();
        boolean namesFieldsOfAList = schema.named().entrySet().stream()
                .anyMatch(
                        named -> named.getKey() != Role.STEP && named.getValue().matches("\\d+"));
        for (int top = 0; top < Math.min(2, lines.size()) && !namesFieldsOfAList; top++) {
            for (Separator separator : separators) {
                Optional<TableLayout> layout = layout(top, separator);
                if (layout.isPresent()) {
                    return layout;
                }
            }
        }
        return Optional.empty();
    }

    /** The numbers begin at the line of index {@code top}. Any line above is a title, or labels their columns. */
    private Optional<TableLayout> layout(int top, Separator separator) throws IOException {
        List<List<String>> rows = lines.stream()
                .skip(top)
                .map(line -> line.cells(separator))
                .takeWhile(cells ->
                        cells.size() > 1 && areEntries(cells.stream().skip(1).toList()))
                .toList();
        if (rows.size() < lines.size() - top) {
            return Optional.empty();
        }
        return layout(top, separator, rows);
    }

    private Optional<TableLayout> layout(int top, Separator separator, List<List<String>> rows) throws IOException {
        List<String> above = top == 0 ? List.of() : lines.get(0).cells(separator);
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        boolean isHeaded = above.size() == width && Set.copyOf(above).size() == width;
        if (!isHeaded && mayBeARow(above)) {
            return Optional.empty();
        }
        boolean beginsWithNumbers =
                areEntries(rows.stream().map(cells -> cells.get(0)).toList());
        int count = lines.get(top).countRows(text, width + 1);
        boolean isExpected = count == width && receiver.expectedSizes().contains(width);
        if (!isExpected
                && !isHeaded
                && MatrixLines.shapeOf(width, beginsWithNumbers, receiver).isPresent()) {
            return Optional.of(bare(TableLayout.Kind.MATRIX_LINES, separator, width, top));
        }
        if (!beginsWithNumbers
                || !isMatrix(rows, width, count, isHeaded && !above.stream().allMatch(receiver::expects))) {
            return Optional.empty();
        }
        return Optional.of(
                isHeaded
                        ? new TableLayout(
                                TableLayout.Kind.HEADED_MATRIX,
                                separator,
                                above,
                                lines.get(0).number())
                        : bare(TableLayout.Kind.BARE_MATRIX, separator, width, top));
    }

    /** One in five may be something else, so that a typo is reported as such, and does not hide the matrix. */
    static boolean areEntries(List<String> cells) {
        return 5 * cells.stream().filter(cell -> !MatrixTable.mayBeEntry(cell)).count() <= cells.size();
    }

    private static boolean mayBeARow(List<String> cells) {
        return cells.size() > 1 && cells.stream().anyMatch(NumberReader::looksNumeric);
    }

    private TableLayout bare(TableLayout.Kind kind, Separator separator, int width, int top) {
        if (top > 0) {
            lines.get(0).skipAsTitle(receiver.pass().notes());
        }
        return TableLayout.bare(kind, separator, width, lines.get(top));
    }

    /** A header of unknown names may be that of a list, however wide it is. */
    private boolean isMatrix(List<List<String>> rows, int width, int count, boolean hasUnknownHeader) {
        Schema schema = receiver.pass().schema();
        if (Matrix.isAskedFor(schema)) {
            return count <= width;
        }
        boolean mayBeList = width <= schema.byPosition().size()
                && (width > 2 || !receiver.expectedSizes().contains(2));
        boolean isUnlikeAList = isUnlikeAList(rows, width);
        if (count == width) {
            return isUnlikeAList || !(mayBeList || hasUnknownHeader);
        }
        return count < width
                && !mayBeList
                && (isUnlikeAList
                        || (!hasUnknownHeader && receiver.expectedSizes().contains(width)));
    }

    private boolean isUnlikeAList(List<List<String>> rows, int width) {
        return width > 2 && rows.size() > 1 && (hasZeroDiagonal(rows) || addUpToOne(rows) || lackEnds(rows, width));
    }

    /** Whether the first two fields hold a number that no vertex would be called by. */
    private boolean lackEnds(List<List<String>> rows, int width) {
        boolean areKnown = receiver.expectedSizes().contains(width);
        return width <= receiver.pass().schema().byPosition().size()
                && rows.stream()
                        .flatMap(cells -> cells.stream().limit(2))
                        .anyMatch(cell -> areKnown ? !receiver.expects(cell) : cell.matches("-?0[.,]\\d*[1-9].*"));
    }

    static boolean hasZeroDiagonal(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> i >= rows.get(i).size()
                        || MatrixTable.isNothing(rows.get(i).get(i)));
    }

    /** Whether the rows are those of a chain, in which an absorbing state may have nothing. */
    static boolean addUpToOne(List<List<String>> rows) {
        NumberReader numbers = new NumberReader(NumberReader.UNKNOWN, false);
        return rows.stream()
                .mapToDouble(cells -> cells.stream()
                        .mapToDouble(cell -> MatrixTable.valueOf(cell, numbers))
                        .sum())
                .allMatch(sum -> sum == 0 || Math.abs(sum - 1) <= SUM_TOLERANCE);
    }
}
