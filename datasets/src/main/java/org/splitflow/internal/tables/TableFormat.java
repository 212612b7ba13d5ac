package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.TextFile;

/** Reads delimited text, as whichever {@link TableLayout.Kind kind} of table its first lines show. */
public final class TableFormat {
    private TableFormat() {}

    /** The general reader takes {@code rowsBeforeQuickWay} rows of a list, before {@link PlainRows} is tried. */
    public static void read(TextFile text, List<Separator> separators, int rowsBeforeQuickWay, Receiver receiver)
            throws IOException {
        TableLayout layout = TableLayout.of(text, separators, receiver);
        if (layout.separator() == Separator.SEMICOLON) {
            receiver.pass().numbers().distrustPoint();
        }
        TableRows rows = new TableRows(text, layout);
        switch (layout.kind()) {
            case HEADED, BARE -> new ListTable(rows, rowsBeforeQuickWay, receiver).read();
            case LABELLED_MATRIX, HEADED_MATRIX, ROW_LABELLED_MATRIX, BARE_MATRIX -> MatrixTable.read(rows, receiver);
            case MATRIX_LINES -> MatrixLines.read(rows, receiver);
            case PAIR_COLUMNS -> PairColumns.read(rows, receiver);
        }
    }
}
