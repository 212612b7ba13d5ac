package org.splitflow.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.columns.ColumnFinder;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;

/**
 * Looks for the header among a table's first lines: first by each {@link Role}'s sure headers, then by its likely ones.
 */
record HeaderSearch(List<TableLine> lines, List<Separator> separators, Schema schema) {
    Optional<TableLayout> find() {
        return inLines(false).or(() -> inComment(false)).or(() -> inLines(true)).or(() -> inComment(true));
    }

    private Optional<TableLayout> inLines(boolean likely) {
        for (int i = 0; i < lines.size(); i++) {
            TableLine next = i + 1 < lines.size() ? lines.get(i + 1) : null;
            for (Separator separator : separators) {
                List<String> cells = lines.get(i).cells(separator);
                // Below another row of two cells, a row such as "u v" may be an arc and not the header.
                boolean mayBeHeader = i == 0
                        || cells.size() > 2
                        || lines.get(i - 1).cells(separator).size() != 2;
                if ((i == 0 && isNumberedFromZero(cells))
                        || (mayBeHeader && isHeader(cells, likely) && isLike(cells, separator, next, likely))) {
                    return Optional.of(TableLayout.underHeader(separator, cells, lines.get(i), next));
                }
            }
        }
        return Optional.empty();
    }

    /** NumPy and SNAP write the header as a comment, and not always with the separator of the rows. */
    private Optional<TableLayout> inComment(boolean likely) {
        TableLine first = lines.get(0);
        TableLine comment = first.commentAbove();
        if (comment == null) {
            return Optional.empty();
        }
        return Stream.of(Separator.values())
                .map(separator -> comment.cells(separator))
                .filter(cells -> isHeader(cells, likely) && (!likely || overrulesPositions(cells)))
                .flatMap(cells -> separators.stream()
                        .filter(separator -> first.cells(separator).size() == cells.size())
                        .map(separator -> TableLayout.underHeader(separator, cells, comment, null)))
                .findFirst();
    }

    /**
     * Whether a comment with likely headers counts as the header. {@code # src dst weight} does not, so that its third
     * field stays the capacity. A comment does count if it has two cells, does not begin with from and to, names the
     * amount, or has a share in third place; or if the flags give a capacity or name a column.
     */
    private boolean overrulesPositions(List<String> cells) {
        if (cells.size() == 2
                || schema.hasDefaultAmount()
                || schema.named().values().stream().anyMatch(name -> !ColumnFinder.isPosition(name))) {
            return true;
        }
        boolean inPlace = Role.FROM.isLikelyMeantBy(cells.get(0)) && Role.TO.isLikelyMeantBy(cells.get(1));
        return !inPlace
                || Role.SHARE.isLikelyMeantBy(cells.get(2))
                || cells.stream().anyMatch(schema.amount()::isLikelyMeantBy);
    }

    /**
     * Whether the cells name from, to and the amount, or two of those and hold no number. The test for a number rules
     * out an arc between vertices called u and v.
     */
    private boolean isHeader(List<String> cells, boolean likely) {
        long known = Stream.of(Role.FROM, Role.TO, schema.amount())
                .filter(role -> cells.stream()
                        .anyMatch(cell -> (likely ? role.isLikelyMeantBy(cell) : role.isMeantBy(cell))
                                || ColumnFinder.isNamed(cell, schema.named().get(role))))
                .count();
        return known == 3 || (known == 2 && cells.stream().noneMatch(NumberReader::looksNumeric));
    }

    /**
     * Whether the cells are the header 0, 1, 2, ... that pandas gives to unnamed columns, and the user has named a
     * column 0. Positions count from 1, so that 0 can only mean a header.
     */
    private boolean isNumberedFromZero(List<String> cells) {
        return schema.named().containsValue("0")
                && BareTable.countsFromZero(
                        cells.stream().dropWhile(String::isEmpty).toList());
    }

    /**
     * Whether the row below has the shape that this header implies. Between spaces, this rules out a title such as
     * "Flow from source to target", which has a header's words.
     */
    private static boolean isLike(List<String> header, Separator separator, @Nullable TableLine row, boolean likely) {
        if (separator != Separator.SPACES || row == null) {
            return true;
        }
        List<String> cells = row.cells(separator);
        if (likely || header.size() == 2) {
            return cells.size() == header.size() || TableLayout.hasUnnamedIndex(separator, row.text(), header.size());
        }
        return cells.size() >= 3 && cells.stream().anyMatch(NumberReader::looksNumeric);
    }

    static void requireNoArcsAbove(TableLayout layout, List<TableLine> lines, Schema schema) {
        Separator separator = layout.separator();
        for (TableLine title : lines) {
            if (title.number() < layout.line()
                    && separator != Separator.SPACES
                    && BareTable.hasAmount(title.cells(separator), schema)) {
                throw Lines.error(
                        title.number(), Lines.quote(title.text()) + " reads as an arc, but stands above the header");
            }
        }
    }
}
