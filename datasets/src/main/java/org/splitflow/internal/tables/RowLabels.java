package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.TextFile;

/** Looks for a square matrix that has a label at the start of each row, and no header. It must be too wide for a list. */
record RowLabels(TextFile text, List<TableLine> lines, List<Separator> separators, Receiver receiver) {
    Optional<TableLayout> find() throws IOException {
        for (Separator separator : separators) {
            Optional<TableLayout> layout = layout(lines, separator);
            if (layout.isEmpty()
                    && lines.size() > 1
                    && lines.get(0).cells(separator).size() == 1) {
                layout = layout(lines.subList(1, lines.size()), separator);
                layout.ifPresent(
                        found -> lines.get(0).skipAsTitle(receiver.pass().notes()));
            }
            if (layout.isPresent()) {
                return layout;
            }
        }
        return Optional.empty();
    }

    private Optional<TableLayout> layout(List<TableLine> body, Separator separator) throws IOException {
        List<List<String>> rows =
                body.stream().map(line -> line.cells(separator)).toList();
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        return width > receiver.pass().schema().byPosition().size()
                        && rows.stream().noneMatch(List::isEmpty)
                        && isMatrix(rows)
                        && body.get(0).countRows(text, width) == width - 1
                ? Optional.of(TableLayout.bare(TableLayout.Kind.ROW_LABELLED_MATRIX, separator, width, body.get(0)))
                : Optional.empty();
    }

    /** A list may begin each row with an id too. So the entries must look like a matrix, unless the names are known. */
    private boolean isMatrix(List<List<String>> rows) {
        List<String> labels =
                rows.stream().map(cells -> Csv.textOf(cells.get(0))).toList();
        List<List<String>> entries =
                rows.stream().map(cells -> cells.subList(1, cells.size())).toList();
        boolean areWords = labels.stream().noneMatch(MatrixTable::mayBeEntry);
        boolean areKnown = labels.stream().allMatch(receiver::expects);
        return Set.copyOf(labels).size() == labels.size()
                && (areWords || areIds(labels, rows))
                && (areKnown || receiver.expectedSizes().isEmpty())
                && NumberBlock.areEntries(entries.stream().flatMap(List::stream).toList())
                && ((areWords && areKnown) || NumberBlock.hasZeroDiagonal(entries) || NumberBlock.addUpToOne(entries));
    }

    /** Whole numbers are entries if they complete a diagonal of 0, unless they count the rows. */
    private static boolean areIds(List<String> labels, List<List<String>> rows) {
        boolean countTheRows =
                IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals(Integer.toString(i)));
        return countTheRows || (labels.stream().allMatch(Counts::isCount) && !NumberBlock.hasZeroDiagonal(rows));
    }
}
