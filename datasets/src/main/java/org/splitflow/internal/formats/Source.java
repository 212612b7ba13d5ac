package org.splitflow.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.tables.Separator;
import org.splitflow.internal.tables.TableFormat;
import org.splitflow.internal.tables.TableLine;
import org.splitflow.internal.tables.ZoneTable;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Opening;
import org.splitflow.internal.text.TemporaryFile;
import org.splitflow.internal.text.TextFile;
import org.splitflow.internal.workbook.Workbook;

/** A file as the formats see it. It is checked and decoded once, when one of them first needs more than its opening. */
public final class Source implements Closeable {
    private final Path file;
    private final String name;
    private final Choices choices;
    private final Opening opening;
    private final String start;
    private final String lowerCaseContent;
    private @Nullable TextFile text;
    private @Nullable TemporaryFile sheet;
    private List<String> otherSheets = List.of();
    private String sheetName = "";

    /**
     * How to open a file. Null leaves a choice to the file.
     *
     * @param sheetOption the flag that chooses the sheet; empty if there is none
     * @param longestLine in characters
     * @param rowsBeforeQuickWay see {@link TableFormat}
     */
    public record Choices(
            @Nullable Charset encoding,
            @Nullable String sheet,
            String sheetOption,
            int longestLine,
            int rowsBeforeQuickWay,
            Consumer<String> warnings) {}

    /** @param name in lower case and without {@code .gz}; empty for a stream */
    public Source(Path file, String name, Choices choices) throws IOException {
        this.file = file;
        this.name = name;
        this.choices = choices;
        opening = Opening.of(file);
        start = opening.isZip() ? "" : opening.text();
        lowerCaseContent = withoutComments(start).toLowerCase(Locale.ROOT);
    }

    public boolean isWorkbook() {
        return opening.isZip();
    }

    /** See {@link Opening#text}. It is empty for a workbook. */
    String start() {
        return start;
    }

    /** The same in lower case, from the first line that is no comment. */
    String lowerCaseContent() {
        return lowerCaseContent;
    }

    private static String withoutComments(String start) {
        String rest = start;
        while (TableLine.isComment(rest) || rest.startsWith("/*")) {
            int end = rest.startsWith("/*") ? rest.indexOf("*/", 2) + 2 : rest.indexOf('\n') + 1;
            if (end < 2) {
                return "";
            }
            rest = rest.substring(end).stripLeading();
        }
        return rest;
    }

    boolean endsWith(String ending) {
        return name.endsWith(ending);
    }

    /** The lines of the file, or of a workbook's sheet with tabs between its cells. */
    TextFile text() throws IOException {
        if (text == null) {
            text = isWorkbook()
                    ? TextFile.open(writeSheet(), StandardCharsets.UTF_8, choices.longestLine(), choices.warnings())
                    : TextFile.open(file, choices.encoding(), choices.longestLine(), choices.warnings());
        }
        return text;
    }

    /** The file as text that need not have lines. The user's encoding wins over the one that the file declares. */
    TextFile markup(@Nullable Charset declared) throws IOException {
        if (text == null) {
            Charset encoding = choices.encoding() != null ? choices.encoding() : declared;
            text = TextFile.open(file, encoding, TextFile.NO_LINES, choices.warnings());
        }
        return text;
    }

    String firstLine(Predicate<String> isComment) throws IOException {
        try (Lines lines = text().lines()) {
            return Objects.requireNonNullElse(lines.nextContent(isComment), "");
        }
    }

    List<Separator> separators() {
        return isWorkbook() ? List.of(Separator.TAB) : List.of(Separator.values());
    }

    void readTable(Receiver receiver) throws IOException {
        TableFormat.read(text(), separators(), choices.rowsBeforeQuickWay(), receiver);
    }

    public void readZones(ZoneTable.Member member) throws IOException {
        ZoneTable.read(text(), separators(), member);
    }

    private Path writeSheet() throws IOException {
        TemporaryFile table = TemporaryFile.empty();
        sheet = table;
        Workbook.Sheets sheets =
                Workbook.writeSheet(file, choices.sheet(), choices.sheetOption(), choices.longestLine(), table);
        sheetName = sheets.read();
        otherSheets = choices.sheet() == null ? sheets.others() : List.of();
        return table.path();
    }

    /** Names the sheets, if one of several was read without the user choosing it. */
    public Optional<String> sheetsNote() {
        return otherSheets.isEmpty()
                ? Optional.empty()
                : Optional.of("only the first visible sheet, " + Lines.quote(sheetName) + ", is read, and not "
                        + Lines.quoteAll(otherSheets)
                        + (choices.sheetOption().isEmpty()
                                ? ""
                                : "; " + choices.sheetOption() + " NAME chooses another"));
    }

    @Override
    public void close() throws IOException {
        if (sheet != null) {
            sheet.close();
        }
    }
}
