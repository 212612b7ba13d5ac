package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.NumberReader;

/**
 * Reads a table with an arc or a demand in each row. At the end it notes if the first line may have been misread, such
 * as a header taken for a row or a row for a header.
 */
final class ListTable implements TableRows.Body {
    private final TableRows table;
    private final TableLayout layout;
    private final int rowsBeforeQuickWay;
    private final Pass pass;
    private final Columns columns;
    private final Rows rows;
    private final TableComments comments;
    private List<String> first = List.of();
    private int count;

    ListTable(TableRows table, int rowsBeforeQuickWay, Receiver receiver) {
        this.table = table;
        this.rowsBeforeQuickWay = rowsBeforeQuickWay;
        layout = table.layout();
        pass = receiver.pass();
        columns = layout.kind() == TableLayout.Kind.BARE
                ? BareTable.columns(layout, pass)
                : pass.finder(layout.headers(), layout.line()).byHeaders().columns();
        rows = receiver.rows(columns);
        comments = new TableComments(layout, columns.position(pass.schema().amount()), receiver);
    }

    void read() throws IOException {
        table.read(this);
        comments.judgeDoubtful();
        if (layout.kind() == TableLayout.Kind.BARE) {
            otherMeaning()
                    .ifPresent(meaning -> pass.notes()
                            .tell("line " + layout.line() + " is read as an arc, but it may be " + meaning));
        } else if (layout.headers().size() == 2
                && layout.headers().stream().anyMatch(header -> pass.names().find(header) >= 0)) {
            pass.notes()
                    .tell("line " + layout.line()
                            + " is read as the header, but it names a vertex; if it is an arc, put from,to above it");
        }
    }

    @Override
    public void row(int line, IntFunction<String> cells) {
        if (count++ == 0) {
            first = IntStream.range(0, layout.headers().size()).mapToObj(cells).toList();
        }
        columns.numeric().sample(cells);
        rows.add(line, cells);
    }

    @Override
    public void comment(String comment, int line) {
        comments.read(comment, line);
    }

    @Override
    public PlainRows.Progress readOn(int line) throws IOException {
        Optional<Rows.Plain> plain =
                count == rowsBeforeQuickWay && columns.numeric().areKnown() ? rows.plain() : Optional.empty();
        if (plain.isEmpty()) {
            return new PlainRows.Progress(line, false);
        }
        PlainRows quick = new PlainRows(layout, columns, plain.get(), pass, count);
        PlainRows.Progress progress = quick.read(table.text(), line);
        count = quick.rowsRead();
        return progress;
    }

    private Optional<String> otherMeaning() {
        Schema schema = pass.schema();
        if (BareTable.countsFromZero(first) && (first.size() > 2 || layout.separator() != Separator.SPACES)) {
            return Optional.of("a header of column numbers; if so, give " + schema.flag(Role.FROM, "0")
                    + " and the others by those numbers");
        }
        boolean counts = first.size() > 1
                && first.stream().allMatch(Counts::isCount)
                && Long.parseLong(first.get(0)) >= pass.names().table().size() - 2L
                && first.subList(1, first.size()).contains(Integer.toString(count - 1));
        if (counts && count > 2) {
            return Optional.of("the numbers of vertices and arcs; if so, begin it with #");
        }
        boolean square =
                first.size() > 2 && first.size() == count && first.stream().allMatch(NumberReader::looksNumeric);
        return square
                ? Optional.of("the first row of a matrix; if so, give " + schema.flag(schema.amount(), "value"))
                : Optional.empty();
    }
}
