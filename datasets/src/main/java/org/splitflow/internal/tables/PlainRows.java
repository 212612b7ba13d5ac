package org.splitflow.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.PlainBlock;
import org.splitflow.internal.text.TextFile;

/**
 * The fast path for a large table, also called the <i>quick way</i>. It reads {@link PlainBlock}s for as long as they
 * are plain, and leaves the rest to the general reader, {@link TableRows}. So it needs no error messages of its own.
 * A property test checks that both give the same result.
 */
final class PlainRows {
    /** The rows whose buckets in the name table are prefetched together: few enough to stay in the cache until used. */
    private static final int ROWS_FETCHED_AHEAD = 128;

    private final TableLayout layout;
    private final Rows.Plain rows;
    private final Pass pass;
    private final NameTable names;
    private final int[] nameColumns;
    private final int[] numberColumns;
    /** The start of a line that the last block had no room for. */
    private byte[] unfinished = new byte[0];

    private int line;
    private int rowsRead;

    /** How far the rows have been read: through this line, or to the end. */
    record Progress(int line, boolean isEnd) {}

    PlainRows(TableLayout layout, Columns columns, Rows.Plain rows, Pass pass, int rowsRead) {
        this.layout = layout;
        this.rows = rows;
        this.pass = pass;
        this.rowsRead = rowsRead;
        names = pass.names().table();
        nameColumns = rows.nameColumns();
        numberColumns = rows.numbers().stream().mapToInt(columns::position).toArray();
    }

    /** Those of the whole table, so far. */
    int rowsRead() {
        return rowsRead;
    }

    /** Reads the plain rows after this line, where the general reader has just ended a row. */
    Progress read(TextFile text, int after) throws IOException {
        line = after;
        if (text.asciiLineFeeds().isEmpty() || pass.numbers().expectsCommas()) {
            return new Progress(line, false);
        }
        try (InputStream bytes = text.bytes()) {
            return skipLines(bytes, line)
                    ? read(bytes, text.asciiLineFeeds().getAsInt() - line)
                    : new Progress(line, false);
        }
    }

    /**
     * Skips {@code count} lines. Returns false if the stream ends first, or if a lone carriage return ends a line: only
     * line feeds are counted here.
     */
    private static boolean skipLines(InputStream bytes, int count) throws IOException {
        for (int left = count, before = 0; left > 0; ) {
            int code = bytes.read();
            if (code < 0 || (before == '\r' && code != '\n')) {
                return false;
            }
            left -= code == '\n' ? 1 : 0;
            before = code;
        }
        return true;
    }

    /** Reads the blocks in a pipeline: one block's rows are stored while the next block is parsed. */
    private Progress read(InputStream bytes, int linesLeft) throws IOException {
        PlainBlock ready =
                new PlainBlock(layout.headers().size(), layout.separator().symbol());
        PlainBlock next =
                new PlainBlock(layout.headers().size(), layout.separator().symbol());
        boolean[] plain = {true};
        for (int blocks = 0; plain[0] && fitsLimits(ready); blocks++) {
            fill(next, bytes);
            if (blocks == 1 && ready.rows == ready.lines) {
                // The first block had a row on every line, so the rest likely does too: size the arrays just once.
                rows.expect(Math.min(Limits.ARCS - rowsRead, linesLeft));
            }
            PlainBlock stored = ready;
            PlainBlock cut = next;
            Parallel.each(Runtime.getRuntime().availableProcessors(), 2, task -> {
                if (task == 0) {
                    store(stored);
                } else {
                    plain[0] =
                            cut.parse(nameColumns, numberColumns, pass.numbers().keepsExact());
                }
            });
            if (cut.length == 0) {
                return new Progress(line, true);
            }
            ready = cut;
            next = stored;
        }
        return new Progress(line, false);
    }

    private boolean fitsLimits(PlainBlock block) {
        return rowsRead + block.rows <= Limits.ARCS && names.size() + 2 * block.rows <= Limits.VERTICES;
    }

    /** Fills the block with whole lines, the last ending in a line feed. No line is as long as a block. */
    private void fill(PlainBlock block, InputStream bytes) throws IOException {
        byte[] text = block.text;
        System.arraycopy(unfinished, 0, text, 0, unfinished.length);
        int filled =
                unfinished.length + bytes.readNBytes(text, unfinished.length, PlainBlock.BYTES - unfinished.length);
        if (filled > 0 && filled < PlainBlock.BYTES && text[filled - 1] != '\n') {
            text[filled++] = '\n';
        }
        block.length = filled;
        while (block.length > 0 && text[block.length - 1] != '\n') {
            block.length--;
        }
        unfinished = Arrays.copyOfRange(text, block.length, filled);
    }

    private void store(PlainBlock block) {
        for (int first = 0; first < block.rows; first += ROWS_FETCHED_AHEAD) {
            int end = Math.min(block.rows, first + ROWS_FETCHED_AHEAD);
            names.prefetch(block.keys, 2 * first, 2 * end);
            for (int row = first; row < end; row++) {
                rows.add(line + block.lineOf[row], intern(block, row, 0), intern(block, row, 1), block, row);
            }
        }
        // Pass these through the NumberReader too, since it infers the file's decimal mark from what it sees.
        for (int place : block.firstWithPoint) {
            if (place >= 0) {
                int row = place / numberColumns.length;
                int column = place % numberColumns.length;
                pass.numbers()
                        .read(
                                block.cell(row, numberColumns[column]),
                                rows.numbers().get(column).word(),
                                line + block.lineOf[row]);
            }
        }
        line += block.lines;
        rowsRead += block.rows;
    }

    /** The number of the row's first or second end. */
    private int intern(PlainBlock block, int row, int end) {
        int column = nameColumns[end];
        return names.intern(block.keys[2 * row + end], block.text, block.from(row, column), block.to(row, column));
    }
}
