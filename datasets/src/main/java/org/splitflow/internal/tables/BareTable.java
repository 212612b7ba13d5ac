package org.splitflow.internal.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.ColumnFinder;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;

/**
 * Finds the layout of a <i>bare</i> table, one with no recognised header. Its fields are from, to, capacity and share,
 * or the first two or three of those.
 */
final class BareTable {
    private static final int AMOUNT = 2;

    private final List<TableLine> lines;
    private final List<Separator> separators;
    private final Pass pass;
    private final Schema schema;

    BareTable(List<TableLine> lines, List<Separator> separators, Pass pass) {
        this.lines = lines;
        this.separators = separators;
        this.pass = pass;
        this.schema = pass.schema();
    }

    /** Whether the cells have a number where the capacity would be. */
    static boolean hasAmount(List<String> cells, Schema schema) {
        String name = schema.named().getOrDefault(schema.amount(), "");
        int column = ColumnFinder.isPosition(name) ? Integer.parseInt(name) - 1 : AMOUNT;
        return cells.size() > Math.max(AMOUNT, column) && NumberReader.looksNumeric(cells.get(column));
    }

    /** Whether the cells are 0, 1, 2, ... */
    static boolean countsFromZero(List<String> cells) {
        return cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    TableLayout layout() {
        return layout(cells -> hasAmount(cells, schema))
                .or(() -> layout(cells -> cells.size() == 2 || (cells.size() > 2 && namesEnds(schema)))
                        .map(this::unlessHeaded))
                .orElseThrow(() -> notRecognised(lines.get(0)));
    }

    /**
     * Picks the separator under which most lines pass {@code isArc}, and starts the table at the first such line. Empty
     * if no line passes.
     */
    private Optional<TableLayout> layout(Predicate<List<String>> isArc) {
        Separator separator = Collections.max(
                separators,
                Comparator.comparingLong(each -> lines.stream()
                        .filter(line -> isArc.test(line.cells(each)))
                        .count()));
        return IntStream.range(0, lines.size())
                .filter(i -> isArc.test(lines.get(i).cells(separator)))
                .mapToObj(i -> fromFirstArc(lines.subList(0, i), lines.get(i), separator))
                .findFirst();
    }

    private TableLayout fromFirstArc(List<TableLine> above, TableLine first, Separator separator) {
        int width = first.cells(separator).size();
        for (TableLine title : above) {
            List<String> cells = title.cells(separator);
            // A damaged first arc, or unknown headers, would have about as many fields as an arc.
            boolean likeARow =
                    cells.size() > 1 && (separator != Separator.SPACES || cells.size() == width || width == 2);
            if (likeARow && schema.named().isEmpty()) {
                throw notRecognised(title);
            }
            if (likeARow) {
                return TableLayout.underHeader(separator, cells, title, first);
            }
            title.skipAsTitle(pass.notes());
        }
        return TableLayout.bare(TableLayout.Kind.BARE, separator, width, first);
    }

    /**
     * Checks whether the first row is really a header, in a table with no capacity to show that. It is one if it has no
     * number and each later row has at least two. Such a header is refused unless the user has named the from or to
     * column.
     */
    private TableLayout unlessHeaded(TableLayout layout) {
        List<TableLine> rows =
                lines.stream().filter(line -> line.number() >= layout.line()).toList();
        List<Long> numbers = rows.stream()
                .map(row -> row.cells(layout.separator()).stream()
                        .filter(NumberReader::looksNumeric)
                        .count())
                .toList();
        if (layout.kind() != TableLayout.Kind.BARE
                || rows.size() < 2
                || numbers.get(0) > 0
                || numbers.stream().skip(1).anyMatch(count -> count < 2)) {
            return layout;
        }
        if (!namesEnds(schema)) {
            throw notRecognised(rows.get(0));
        }
        return TableLayout.underHeader(
                layout.separator(), layout.separator().cells(rows.get(0).text()), rows.get(0), rows.get(1));
    }

    private static boolean namesEnds(Schema schema) {
        return schema.names(Role.FROM) || schema.names(Role.TO);
    }

    /** Assigns the roles by position, and tells the user of any that were assumed. */
    static Columns columns(TableLayout layout, Pass pass) {
        Schema schema = pass.schema();
        if (Matrix.isAskedFor(schema)) {
            throw Lines.error(
                    layout.line(),
                    "the table is no matrix: it has more rows than columns, or cells that are no numbers"
                            + (schema.amount() == Role.DEMAND ? "; a series has one matrix on each line" : ""));
        }
        List<Role> fields = schema.byPosition();
        if (schema.named().isEmpty() && layout.headers().size() > fields.size()) {
            throw Lines.error(
                    layout.line(),
                    "a table without a header has the fields "
                            + fields.stream().map(Role::word).collect(Collectors.joining(", "))
                            + ", and this has "
                            + layout.headers().size() + "; add a header, or give positions as in "
                            + schema.flag(Role.FROM, "2") + "; if it is a matrix, give "
                            + schema.flag(schema.amount(), "value"));
        }
        Columns columns = pass.finder(layout.headers(), layout.line())
                .assume(Role.FROM, 0)
                .assume(Role.TO, 1)
                .assume(schema.amount(), namesEnds(schema) ? -1 : AMOUNT)
                .assume(Role.SHARE, schema.named().isEmpty() && fields.contains(Role.SHARE) ? AMOUNT + 1 : -1)
                .columns();
        if (!schema.named().keySet().containsAll(columns.positions().keySet())) {
            pass.notes()
                    .tell("the table has no header, so its fields are read as "
                            + columns.positions().entrySet().stream()
                                    .sorted(Map.Entry.comparingByValue())
                                    .map(entry -> entry.getKey().word() + "=" + (entry.getValue() + 1))
                                    .collect(Collectors.joining(", "))
                            + "; " + schema.option() + " ROLE=POSITION changes that");
        }
        return columns;
    }

    private BadInputException notRecognised(TableLine line) {
        return Lines.error(
                line.number(),
                Lines.quote(line.text()) + " is neither a known header nor a row of from, to and "
                        + schema.amount().word() + "; name the columns with "
                        + Stream.of(Role.FROM, Role.TO, schema.amount())
                                .map(role -> schema.flag(role, "NAME"))
                                .collect(Collectors.joining(" "))
                        + ", or begin a title with #; for a matrix, give " + schema.flag(schema.amount(), "value"));
    }
}
