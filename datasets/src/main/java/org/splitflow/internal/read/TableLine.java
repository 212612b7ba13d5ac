package org.splitflow.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/** One of the first lines of a table that are neither blank nor comments. */
record TableLine(int number, String text, @Nullable TableLine commentAbove) {
    private static final int LINES_SEARCHED = 50;

    static List<TableLine> firstOf(TextFile text) throws IOException {
        List<TableLine> found = new ArrayList<>();
        try (Lines lines = text.lines()) {
            TableLine comment = null;
            for (String line; found.size() < LINES_SEARCHED && (line = lines.next()) != null; ) {
                if (TableRows.isComment(line)) {
                    comment = new TableLine(lines.number(), line.replaceFirst("^[\\h#%/]+", ""), null);
                } else if (!line.matches("[\\h,;\"]*")) {
                    found.add(new TableLine(lines.number(), line, comment));
                    comment = null;
                }
            }
        }
        return found;
    }
}
