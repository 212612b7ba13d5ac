package org.splitflow.datasets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small xlsx files. */
final class Workbooks {
    private static final String SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /**
     * A title, a gap, and two arcs with shared and inline text, a formula, and numbers as a spreadsheet stores them.
     */
    static final String ROWS = """
            <row r="1"><c r="A1" t="inlineStr"><is><t>Pipes</t></is></c></row>
            <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="D3" t="s"><v>2</v></c><c r="E3" t="s"><v>3</v></c></row>
            <row r="4"><c r="B4" t="s"><v>4</v></c><c r="C4"><v>7</v></c><c r="D4"><v>1.234</v></c><c r="E4"><v>0.10000000000000001</v></c></row>
            <row r="6"><c r="B6" t="s"><v>4</v></c><c r="C6"><v>7.0</v></c><c r="D6" t="str"><v>0,5</v></c><c r="E6"><f>1-E4</f><v>0.9</v></c></row>
            """;

    private Workbooks() {}

    /** A workbook whose one sheet has these rows, given as XML. Cell styles 1 to 3 are dates; 4 and 5 are none. */
    static byte[] of(String rows) {
        return zip(parts(rows));
    }

    static Map<String, String> parts(String rows) {
        return Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + SHEET_TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='" + SHEET_TYPE
                        + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + SHEET_TYPE + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='One' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='m\"月\"'/><numFmt numFmtId='165' formatCode='0.0E+0 \"days\";[Red]General'/></numFmts>"
                        + "<cellXfs><xf/><xf numFmtId='16'/><xf numFmtId='56'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='45'/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml",
                Stream.of("From", "To", "Capacity", "Share", "#1")
                        .map(text -> "<si><t>" + text + "</t></si>")
                        .collect(Collectors.joining("", "<sst>", "</sst>")),
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
