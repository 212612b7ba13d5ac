package org.splitflow.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.TemporaryFile;
import org.splitflow.internal.text.Xml;

class SheetWriterTest {
    private static void write(String rows, Writer out) throws IOException, XMLStreamException {
        try (TemporaryFile file = TemporaryFile.empty();
                SharedStrings strings = new SharedStrings(file)) {
            XMLStreamReader xml = Xml.parser(new StringReader("<sheetData>" + rows + "</sheetData>"));
            xml.nextTag();
            new SheetWriter(new Cells(strings, new DateStyles(false), false), Limits.LINE_LENGTH, out).writeRows(xml);
        }
    }

    @Test
    void emptyCellsAreWrittenAsFarAsTheTableIsWide() throws IOException, XMLStreamException {
        StringWriter text = new StringWriter();
        write("<row><c><v>1</v></c><c r='D'><v>2</v></c></row><row><c r='B'><v>3</v></c><c r='Z'/></row>", text);
        assertThat(text).hasToString("1\t\t\t2\n\"\"\t3\t\t\n");
    }

    @Test
    void cellsInAFarColumnMeetTheLimitOfASheet() {
        assertThatThrownBy(() -> write("<row><c r='XFD'><v>1</v></c></row>".repeat(33_000), Writer.nullWriter()))
                .hasMessageContaining("limit of 512 MiB");
    }
}
