package org.splitflow.internal.tables;

import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjIntConsumer;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/**
 * A table's text as the CSV parser should see it. Titles, the header and comments become empty lines, so that line
 * numbers stay true, and a quote that never closes is caught before it swallows the file.
 */
final class TableText extends Reader {
    private final Lines lines;
    private final TableLayout layout;
    private final ObjIntConsumer<String> comments;
    private String pending = "";
    private int offset;
    private int skipped;
    /** The line on which the open quote began, or 0. */
    private int quoteLine;

    private long quotedLength;

    TableText(Lines lines, TableLayout layout, ObjIntConsumer<String> comments) {
        this.lines = lines;
        this.layout = layout;
        this.comments = comments;
    }

    /** Hides the lines through {@code line} from the parser, because {@link PlainRows} has read them. */
    void skipThrough(int line) {
        skipped = line;
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
        if (offset == pending.length()) {
            String line = lines.next();
            if (quoteLine > 0 && (line == null || quotedLength > Limits.LINE_LENGTH)) {
                throw Lines.error(quoteLine, "a quote opens here and never closes: the file is damaged or cut off");
            }
            if (line == null) {
                return -1;
            }
            pending = forParser(line) + "\n";
            offset = 0;
        }
        int count = Math.min(length, pending.length() - offset);
        pending.getChars(offset, offset + count, buffer, start);
        offset += count;
        return count;
    }

    private String forParser(String line) {
        boolean continues = quoteLine > 0;
        if (!continues && TableLine.isComment(line)) {
            comments.accept(line, lines.number());
            return "";
        }
        if (lines.number() < layout.firstLine() || lines.number() <= skipped) {
            return "";
        }
        boolean open = layout.separator().endsInQuotes(line, continues);
        quoteLine = !open ? 0 : continues ? quoteLine : lines.number();
        quotedLength = open ? quotedLength + line.length() + 1 : 0;
        return layout.separator()
                .prepare(
                        !continues && line.startsWith(layout.indent())
                                ? line.substring(layout.indent().length())
                                : line);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
