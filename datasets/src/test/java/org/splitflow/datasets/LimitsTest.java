package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.text.Limits;

/**
 * Input past a limit is refused where it passes it. The long texts here never end, so a reader that went on would call
 * the file cut off instead.
 */
class LimitsTest {
    private static final String EDGE = "<edge source='s' target='t'><data key='capacity'>5</data></edge>";
    private static final String HEADER = row(cell("A", "from") + cell("B", "to") + cell("C", "capacity"));
    private static final String ARC = cell("A", "s") + cell("B", "t") + cell("C", "5");

    private static String cell(String column, String text) {
        return "<c r='" + column + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String row(String cells) {
        return "<row>" + cells + "</row>";
    }

    /** The unit, repeated until it is well past the limit. */
    private static String past(int limit, String unit) {
        return unit.repeat((limit + 100_000) / unit.length());
    }

    private static Map<String, String> workbook(String rows, String part, String xml) {
        Map<String, String> parts = new HashMap<>(Workbooks.parts(rows));
        parts.put("xl/" + part, xml);
        return parts;
    }

    private static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> Texts.read(file, Texts.reader()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <graphml><graph><edge><data key='c'>        => 1     => 100000
            <graphml><graph><edge><data key='c'>        => <a/>  => 100000
            <graphml><key id='c'><default>              => &amp; => 100000
            <graphml><graph><node id='                  => a     => 20000000
            <graphml><graph><!--                        => a     => 20000000
            <graphml><graph><desc><![CDATA[             => <a>   => 20000000
            <graphml><graph><desc>                      => a     => 20000000
            <graphml><graph><                           => a     => 1000
            {"links": [{"source": "                     => a     => 100000
            {"links": [{"                               => a     => 100000
            {"links": [{"source": [                     => 1,    => 100000
            {"graph": {"image": "                       => a     => 20000000
            {"links": [                                 => ` `   => 20000000
            graph [ label "                             => a     => 100000
            graph [ directed 1                          => ` `   => 20000000
            """)
    void aLongPieceOfAGraphFileIsRefused(String start, String unit, int limit) {
        String text = start + past(Math.min(5 * limit, Limits.PIECE), unit);
        assertRefused(text.getBytes(StandardCharsets.UTF_8), "line 1: ", "limit of " + limit + " characters");
    }

    @Test
    void anAttributeThatIsReadIsAValue() {
        Texts.assertRefused(
                "<graphml><key id='" + past(Limits.LINE_LENGTH, "a") + "'/>", Texts.reader(), Limits.TOO_LONG);
    }

    @Test
    void embeddedImagesAreSkippedHoweverManyThereAre() {
        String image = "A".repeat(Limits.PIECE / 2);
        String graphMl = "<graphml><graph>" + EDGE + "</graph><data key='resources'><r>" + image + "</r><r href='"
                + image + "'/><r><![CDATA[" + image + "]]></r></data></graphml>";
        String json = "{\"graph\": {\"images\": [\"" + String.join("\", \"", image, image, image)
                + "\"]}, \"links\": [{\"source\": \"s\", \"target\": \"t\", \"capacity\": 5}]}";
        assertThat(Texts.arcs(Texts.read(graphMl, Texts.reader()))).isEqualTo("s>t 5 1");
        assertThat(Texts.arcs(Texts.read(json, Texts.reader()))).isEqualTo("s>t 5 1");
    }

    @Test
    void theIndentationOfADrawingDoesNotHideItsLabel() {
        String bends = "|                    <Point/>".repeat(10_000);
        String edge = EDGE.replace(">5<", "><Path/>" + bends + "<Label>5</Label>" + bends + "<");
        assertThat(Texts.arcs(Texts.read("<graphml><graph>" + edge + "</graph></graphml>", Texts.reader())))
                .isEqualTo("s>t 5 1");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            sharedStrings.xml => <sst><si><t>                           => a                  => 200000   => 100000 characters
            sharedStrings.xml => <sst><si>                              => <r><t>aa</t></r>   => 60000    => 100000 characters
            sharedStrings.xml => <sst>                                  => <si/>              => 10000001 => 10000000 shared strings
            sheet.xml         => <w><sheetData><row><c><is><t>          => a                  => 200000   => 100000 characters
            sheet.xml         => <w><sheetData><row x='                 => aaaaaaaaaa         => 2010000  => 20000000 characters
            sheet.xml         => <w><sheetData><row>                    => <c><v>1234567</v></c> => 16000 => 100000 characters
            styles.xml        => <s><cellXfs>                           => <xf/>              => 100001   => 100000 styles
            workbook.xml      => <w><sheets>                            => <sheet/>           => 100001   => 100000 sheets
            _rels/workbook.xml.rels => <r>                              => <Relationship/>    => 100001   => 100000 relationships
            """)
    void aWorkbookIsRefusedAtItsLimits(String part, String start, String unit, int times, String limit) {
        assertRefused(Workbooks.zip(workbook(HEADER, part, start + unit.repeat(times))), "limit of " + limit);
    }

    @Test
    void aPartIsRefusedByItsSizeAndSoIsOneThatMisstatesIt() {
        assertRefused(
                Workbooks.zip(workbook(HEADER, "styles.xml", " ".repeat(Limits.WORKBOOK_LIST_BYTES + 1))),
                "'xl/styles.xml' is larger than the limit of 64 MiB");

        byte[] zip = Workbooks.of(HEADER + row(ARC));
        int sizeInDirectory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, 1);
        assertRefused(zip, "damaged");
    }

    /** With their empty cells, these rows would pass the limit of a sheet. */
    @Test
    void aStyleInAFarColumnCostsNothing() {
        byte[] file = Workbooks.of(HEADER + row(ARC + "<c r='XFD' s='1'/>").repeat(33_000));
        assertThat(Texts.read(file, Texts.reader()).arcCount()).isEqualTo(33_000);
    }

    @Test
    void aNoteInAFarColumnIsReadAndSharedStringsKeepTheirLetters() {
        String rows = HEADER.replace("</row>", cell("XFD", "note") + "</row>")
                + row("<c t='s'><v>2</v></c><c t='s'><v>0</v></c><c><v>5</v></c>" + cell("XFD", "new"));
        String strings = "<sst><si><t>Омск</t></si><si/><si><t>\"東京\"</t></si></sst>";
        assertThat(Texts.arcs(Texts.read(Workbooks.zip(workbook(rows, "sharedStrings.xml", strings)), Texts.reader())))
                .isEqualTo("\"東京\">Омск 5 1");
    }

    @Test
    void theSearchForNumbersGivesUpOnEmptyColumns() {
        NumericColumns columns = new NumericColumns(10_000);
        for (int row = 0; row < 2_100; row++) {
            columns.sample(column -> column == 0 ? "5" : "");
        }
        assertThat(columns.areKnown()).isTrue();
        assertThat(columns.contains(0)).isTrue();
    }
}
