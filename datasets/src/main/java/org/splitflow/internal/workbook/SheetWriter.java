package org.splitflow.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Xml;

/** Writes a sheet's rows as lines. A row or a cell that does not say where it is follows the one before. */
final class SheetWriter {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int LETTERS = 26;
    private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?\\d*");
    private static final CSVFormat TABS =
            CSVFormat.DEFAULT.builder().setDelimiter('\t').get();

    private final Cells cells;
    private final int longestLine;
    private final Writer out;
    private long written;
    private int line;
    /** The columns up to the last that a row has filled so far. */
    private int width;

    SheetWriter(Cells cells, int longestLine, Writer out) {
        this.longestLine = longestLine;
        this.cells = cells;
        this.out = out;
    }

    void writeRows(XMLStreamReader xml) throws XMLStreamException {
        XmlParts.each(xml, "row", this::writeRow);
    }

    private void writeRow(XMLStreamReader xml) throws XMLStreamException {
        String given = Xml.attribute(xml, "r", Integer.toString(line + 1));
        long number = Counts.isCount(given) ? Long.parseLong(given) : 0;
        if (number <= line || number > MOST_ROWS) {
            throw Workbook.damaged("the row after " + line + " has the number " + given);
        }
        String gap = "\n".repeat((int) number - line - 1);
        line = (int) number;
        String text = textOf(xml);
        // A few bytes of a sheet can stand for a long shared string, or for many empty cells.
        written += text.length();
        if (written > Limits.WORKBOOK_TEXT) {
            throw Workbook.tooLarge("sheet, as a table with its empty cells,", Limits.WORKBOOK_TEXT);
        }
        try {
            out.write(gap + text + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The row's cells between tabs. Empty ones that only carry a style do not make the table wider. */
    private String textOf(XMLStreamReader xml) throws XMLStreamException {
        Row row = new Row();
        XmlParts.each(xml, "c", row::read);
        width = Math.max(width, row.lastFilled + 1);
        // A lone first cell is not quoted, so that it can be read as a title or a comment.
        return row.lastFilled == 0 ? row.first : row.text + "\t".repeat(Math.min(row.next, width) - 1 - row.lastFilled);
    }

    /** A row up to its last filled cell. */
    private final class Row {
        final StringBuilder text = new StringBuilder();
        String first = "";
        int lastFilled;
        int next;

        void read(XMLStreamReader xml) throws XMLStreamException {
            int column = column(xml, next);
            next = column + 1;
            String cell = Lines.printable(cells.read(xml, line));
            if (cell.isEmpty()) {
                return;
            }
            first = column == 0 ? cell : first;
            try {
                if (column > 0 && text.isEmpty()) {
                    TABS.print("", text, true);
                }
                // Printing a cell that is not the first adds the last tab.
                text.append("\t".repeat(Math.max(0, column - lastFilled - 1)));
                TABS.print(cell, text, column == 0);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            lastFilled = column;
            if (text.length() > longestLine) {
                throw Lines.error(line, "longer than the limit of " + longestLine + " characters");
            }
        }
    }

    /** The column from 0 of a cell such as AB7. */
    private int column(XMLStreamReader cell, int next) throws XMLStreamException {
        String given = Xml.attribute(cell, "r", "");
        Matcher reference = REFERENCE.matcher(given);
        int column = given.isEmpty() ? next : -1;
        if (reference.matches()) {
            column = reference
                            .group(1)
                            .toUpperCase(Locale.ROOT)
                            .chars()
                            .reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1)
                    - 1;
        }
        if (column < next || column >= MOST_COLUMNS) {
            throw Workbook.damaged("row " + line + " has the cell " + given + " out of place");
        }
        return column;
    }
}
