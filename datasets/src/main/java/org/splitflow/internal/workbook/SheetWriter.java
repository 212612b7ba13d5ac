package org.splitflow.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    private final Writer out;
    private long written;
    private int line;

    SheetWriter(Cells cells, Writer out) {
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
        List<String> row = new ArrayList<>();
        XmlParts.each(xml, "c", cell -> {
            row.addAll(Collections.nCopies(column(cell, row.size()) - row.size(), ""));
            row.add(Lines.printable(cells.read(cell, line)));
        });
        // A lone first cell is not quoted, so that it can be read as a title or a comment.
        String text =
                row.stream().skip(1).allMatch(String::isEmpty) ? String.join("", row) : TABS.format(row.toArray());
        // A few bytes of a sheet can stand for a long shared string, or for many empty cells.
        written += text.length();
        Limits.requireSize(written);
        try {
            out.write(gap + text + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The column from 0 of a cell such as AB7. */
    private int column(XMLStreamReader cell, int next) {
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
