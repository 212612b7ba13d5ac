package org.splitflow.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.NumberReader;

/** Looks among a table's first lines for a matrix with labels: a header of names, and a name at the start of each row. */
record LabelSearch(List<TableLine> lines, List<Separator> separators, Receiver receiver) {
    /** What people write above the labels of the rows. */
    private static final Pattern CORNER = Pattern.compile(
            "(?i).*[/\\\\].*|(from|to|source|target|origin|destination|o|d|od|o-d|zone|taz|node|state|row labels)(s|[ _]?id)?");

    /** The rows of a list may look like a matrix, so a matrix is not sought below the header of a list that holds it. */
    Optional<TableLayout> find(Optional<TableLayout> list) {
        for (int top = 0; top <= LabelLine.MOST_TITLES && top + 1 < lines.size(); top++) {
            for (Separator separator : separators) {
                LabelLine candidate = candidate(top, separator);
                if (list.filter(candidate::yieldsTo).isEmpty() && isMatrix(candidate)) {
                    return Optional.of(candidate.layout());
                }
            }
        }
        return Optional.empty();
    }

    private LabelLine candidate(int top, Separator separator) {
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
        return new LabelLine(
                new TableLayout(TableLayout.Kind.LABELLED_MATRIX, separator, headers, line), omitsCorner, rows);
    }

    private static boolean beginsARow(String label, List<List<String>> rows) {
        return rows.stream().anyMatch(row -> row.indexOf(label) == 0);
    }

    private boolean isMatrix(LabelLine candidate) {
        if (candidate.layout().headers().size() < 2
                || !candidate.fitsUnderItsHeader()
                || hasRowAbove(candidate.layout())) {
            return false;
        }
        if (NumberReader.looksNumeric(candidate.corner())
                && (candidate.mayBeRowOfASymmetricMatrix()
                        || receiver.expectedSizes()
                                .contains(candidate.layout().headers().size()))) {
            return false;
        }
        return (candidate.isSquare() && !candidate.mayBeginWithAnArc()) || isPartOfAMatrix(candidate);
    }

    /** What stands above a matrix is skipped as a title, so it must not be a row like those below. */
    private boolean hasRowAbove(TableLayout layout) {
        return lines.stream()
                .takeWhile(line -> line.number() < layout.line())
                .map(line -> line.cells(layout.separator()))
                .anyMatch(cells -> cells.size() == layout.headers().size()
                        && cells.size() > 2
                        && !cells.get(0).isEmpty()
                        && cells.stream().skip(2).allMatch(NumberReader::looksNumeric));
    }

    /** Anything less than a square needs more signs that it is no list. */
    private boolean isPartOfAMatrix(LabelLine candidate) {
        boolean isAskedFor = Matrix.isAskedFor(receiver.pass().schema());
        return candidate.hasDistinctRows()
                && !candidate.mayBeginWithCounts()
                && candidate.holdsNumbers()
                && (isAskedFor
                        ? !NumberReader.looksNumeric(candidate.corner())
                        : hasCorner(candidate) && !candidate.mayBeAFrame() && areNames(candidate));
    }

    /** Whether the first cell is no vertex. One called "source" may well begin a list that has no header. */
    private boolean hasCorner(LabelLine candidate) {
        String corner = candidate.corner();
        List<String> headers = candidate.layout().headers();
        if (corner.isEmpty() || headers.size() > LabelLine.WIDEST_ARC) {
            return !NumberReader.looksNumeric(corner);
        }
        boolean isLikeAnArc = headers.size() < 3 || NumberReader.looksNumeric(headers.get(2));
        boolean isNoVertex = corner.matches("(?i)from|zone|taz")
                || (!receiver.expectedSizes().isEmpty() && !receiver.expects(corner));
        return CORNER.matcher(corner).matches() && (isNoVertex || !isLikeAnArc);
    }

    /** Whether a third of the labels stand both at a row and at a column, or most are known to the receiver. */
    private boolean areNames(LabelLine candidate) {
        List<String> rows = candidate.rowLabels();
        List<String> columns = candidate.columnLabels();
        long shared = rows.stream().filter(Set.copyOf(columns)::contains).count();
        return 3 * shared >= Math.min(rows.size(), columns.size())
                || Stream.of(rows, columns)
                        .allMatch(labels ->
                                2 * labels.stream().filter(receiver::expects).count() >= labels.size());
    }
}
