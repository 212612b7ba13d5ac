package org.splitflow.internal.workbook;

import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.NearMatches;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TemporaryFile;
import org.splitflow.internal.text.TextFile;
import org.splitflow.internal.text.Xml;

/** Converts a sheet of an xlsx workbook to tab-separated text, a line per row, for the table reader. */
public final class Workbook {
    private final XmlParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, XmlParts.Relationship> relationships = new LinkedHashMap<>();
    private boolean countsFrom1904;
    private boolean isUncalculated;

    private record Sheet(String name, String part, boolean isVisible) {}

    /** The name of the sheet that was read, and those of the others. */
    public record Sheets(String read, List<String> others) {}

    private Workbook(XmlParts parts) {
        this.parts = parts;
    }

    /**
     * Writes one sheet into the table.
     *
     * @param wanted a sheet's name, or its position from 1; null for the first visible one
     * @param option the flag by which the user wants it
     */
    public static Sheets writeSheet(
            Path file, @Nullable String wanted, String option, int longestLine, TemporaryFile table)
            throws IOException {
        try (TemporaryFile unpacked = TemporaryFile.empty();
                InputStream bytes = TextFile.bytes(file);
                Writer out = new BufferedWriter(new OutputStreamWriter(table.open(), StandardCharsets.UTF_8))) {
            unpacked.fill(bytes);
            try (ZipFile zip = new ZipFile(unpacked.path().toFile(), StandardCharsets.ISO_8859_1)) {
                return new Workbook(new XmlParts(zip)).write(wanted, option, longestLine, out);
            } catch (XMLStreamException failure) {
                throw Xml.limitPassed(failure)
                        .map(limit -> new BadInputException("in the workbook: " + limit, failure))
                        .orElseGet(() -> damaged(Xml.cause(failure)));
            } catch (ZipException | EOFException failure) {
                throw damaged(String.valueOf(failure.getMessage()));
            }
        }
    }

    static BadInputException tooLarge(String what, long mostBytes) {
        return new BadInputException("the workbook's " + what + " is larger than the limit of " + (mostBytes >> 20)
                + " MiB; save the table alone, or as CSV");
    }

    static void requireAtMost(int limit, int count, String what) {
        if (count > limit) {
            throw new BadInputException("the workbook has more than the limit of " + limit + " " + what
                    + "; save the table alone, or as CSV");
        }
    }

    static BadInputException damaged(String cause) {
        return new BadInputException("the workbook or zip archive is damaged or cut off (" + Lines.quote(cause)
                + "); save it again, or save the table as CSV");
    }

    private Sheets write(@Nullable String wanted, String option, int longestLine, Writer out)
            throws IOException, XMLStreamException {
        parts.check();
        readIndex();
        Sheet sheet = wanted == null ? firstVisible() : named(wanted, option);
        DateStyles dates = new DateStyles(countsFrom1904);
        parts.read(
                XmlParts.ofType("styles", relationships.values(), "xl/styles.xml"),
                Limits.WORKBOOK_LIST_BYTES,
                dates::read);
        try (TemporaryFile file = TemporaryFile.empty();
                SharedStrings strings = new SharedStrings(file)) {
            parts.read(
                    XmlParts.ofType("sharedStrings", relationships.values(), "xl/sharedStrings.xml"),
                    Limits.WORKBOOK_TEXT,
                    strings::read);
            SheetWriter writer = new SheetWriter(new Cells(strings, dates, isUncalculated), longestLine, out);
            if (!parts.read(sheet.part(), Limits.BYTES, xml -> XmlParts.each(xml, "sheetData", writer::writeRows))) {
                throw damaged("the sheet " + sheet.name() + " is missing");
            }
        }
        return new Sheets(
                sheet.name(),
                names().stream().filter(name -> !name.equals(sheet.name())).toList());
    }

    private void readIndex() throws IOException, XMLStreamException {
        String index = XmlParts.ofType("officeDocument", parts.relationshipsOf(""), "xl/workbook.xml");
        parts.relationshipsOf(index).forEach(each -> relationships.putIfAbsent(each.id(), each));
        if (index.endsWith(".xml")) {
            parts.read(
                    index,
                    Limits.WORKBOOK_LIST_BYTES,
                    xml -> Xml.children(xml, name -> {
                        countsFrom1904 |= name.equals("workbookPr") && XmlParts.isSet(xml, "date1904");
                        isUncalculated |= name.equals("calcPr") && XmlParts.isSet(xml, "fullCalcOnLoad");
                        XmlParts.each(xml, "sheet", this::readSheet);
                    }));
        }
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    parts.find("content.xml").isPresent()
                            ? "this is an OpenDocument file; save the sheet as xlsx or CSV"
                            : "this is a zip archive, but no xlsx workbook; unpack it, or save the sheet as xlsx or CSV");
        }
    }

    private void readSheet(XMLStreamReader xml) throws XMLStreamException {
        String id = Xml.attribute(xml, "id", "");
        XmlParts.Relationship target = relationships.getOrDefault(
                id, new XmlParts.Relationship(id, "worksheet", "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml"));
        boolean isVisible = Xml.attribute(xml, "state", "visible").equals("visible")
                && !target.type().equals("chartsheet");
        sheets.add(new Sheet(Xml.attribute(xml, "name", ""), target.part(), isVisible));
        requireAtMost(Limits.WORKBOOK_LIST_ENTRIES, sheets.size(), "sheets");
        Xml.skip(xml);
    }

    private Sheet firstVisible() {
        return sheets.stream()
                .filter(Sheet::isVisible)
                .findFirst()
                .orElseThrow(() -> new BadInputException("the workbook has no visible sheet"));
    }

    private Sheet named(String wanted, String option) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(index -> wanted.equals(Integer.toString(index + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> new BadInputException(option + " " + Lines.quote(wanted) + " is none of the sheets "
                        + Lines.quoteAll(names()) + "." + NearMatches.hint(wanted, names())));
    }

    private List<String> names() {
        return sheets.stream().map(Sheet::name).toList();
    }
}
