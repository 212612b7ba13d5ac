package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/**
 * One of the first lines of a table that are neither blank nor comments.
 *
 * @param split its cells under each separator tried so far
 */
public record TableLine(int number, String text, @Nullable TableLine commentAbove, Map<Separator, List<String>> split) {
    static final int LINES_SEARCHED = 50;

    /** A row that begins with one of these is a row, and no comment. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A\\b|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|NAME\\?)");

    TableLine(int number, String text, @Nullable TableLine commentAbove) {
        this(number, text, commentAbove, new EnumMap<>(Separator.class));
    }

    List<String> cells(Separator separator) {
        return split.computeIfAbsent(separator, first -> separator.cells(text));
    }

    public static boolean isComment(String line) {
        String content = line.stripLeading();
        return (content.startsWith("#") && !SPREADSHEET_ERROR.matcher(content).lookingAt())
                || content.startsWith("%")
                || content.startsWith("//");
    }

    TableLine without(String indent) {
        return !indent.isEmpty() && text.startsWith(indent)
                ? new TableLine(number, text.substring(indent.length()), commentAbove)
                : this;
    }

    void skipAsTitle(Notes notes) {
        notes.warn("line " + number + ": " + Lines.quote(text) + " is taken for a title");
    }

    static boolean isBlank(String line) {
        return line.matches("[\\h,;\"]*");
    }

    /** Counts the file's rows from this one on, up to a limit. */
    int countRows(TextFile file, int most) throws IOException {
        int count = 0;
        try (Lines all = file.lines()) {
            for (String line; count < most && (line = all.nextContent(TableLine::isComment)) != null; ) {
                count += all.number() >= number && !isBlank(line) ? 1 : 0;
            }
        }
        return count;
    }

    static List<TableLine> firstOf(TextFile text) throws IOException {
        List<TableLine> found = new ArrayList<>();
        try (Lines lines = text.lines()) {
            TableLine comment = null;
            for (String line; found.size() < LINES_SEARCHED && (line = lines.next()) != null; ) {
                if (isComment(line)) {
                    comment = new TableLine(lines.number(), line.replaceFirst("^[\\h#%/]+", ""), null);
                } else if (!isBlank(line)) {
                    found.add(new TableLine(lines.number(), line, comment));
                    comment = null;
                }
            }
        }
        return found;
    }
}
