package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.BadInputException;
import org.splitflow.Demand;

class WorkbookTest {
    private static final String ARCS = "#1>7 617/500 1/10, #1>7 1/2 9/10";

    @Test
    void readsTheFirstSheetAsATable() {
        assertThat(Texts.arcs(Texts.read(Workbooks.of(Workbooks.ROWS), Texts.reader())))
                .isEqualTo(ARCS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "<c r=\"D4\"> => <c r=\"D4\" s=\"1\"> => is a date",
                "<v>0.9</v> => <v></v> => line 6: the formula '=1-E4' was never calculated",
                "<c r=\"D4\"> => <c r=\"D4\" s=\"2\"> => line 4: the capacity '1899-12-31T05:36:58' is a date",
                "<c r=\"D4\"> => <c r=\"D4\" s=\"3\"> => is a date",
                "<c r=\"D4\"><v>1.234 => <c r=\"D4\" t=\"d\"><v>2024-01-02 => '2024-01-02' is a date",
                "<c r=\"D4\"> => <c r=\"A4\"> => damaged",
                "<v>4</v> => <v>40</v> => damaged",
                "t=\"str\"><v>0,5 => t=\"e\"><v>#DIV/0! => line 6: the capacity '#DIV/0!'",
                "<row r=\"6\"> => <row r=\"2000000000\"> => damaged",
                "</row> => </rows> => damaged"
            })
    void namesTheRowOfABadCell(String cell, String damaged, String words) {
        assertThatThrownBy(() -> Texts.read(Workbooks.of(Workbooks.ROWS.replace(cell, damaged)), Texts.reader()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    private static Map<String, String> parts() {
        return new HashMap<>(Workbooks.parts(Workbooks.ROWS));
    }

    private static String arcs(Map<String, String> parts, NetworkReader reader) {
        return Texts.arcs(Texts.read(Workbooks.zip(parts), reader));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "schemas.openxmlformats.org/officeDocument/2006 => purl.oclc.org/ooxml/officeDocument",
                "` r=\"[A-Z]?\\d\"` => ``",
                "<c r=\"D4\"> => <c r=\"D4\" s=\"4\">",
                "<c r=\"D4\"> => <c r=\"D4\" s=\"5\">",
                "<c r=\"D4\"> => <c r=\"D4\" s=\"99\">",
                "Target='sheet => Target='/xl/../xl/SHEET",
                "<t>From</t> => <r><t>Fr</t></r><r><rPr><b/></rPr><t>_x006F_m</t></r><rPh><t>x</t></rPh>",
                "</sheets> => </sheets><calcPr fullCalcOnLoad='1'/>",
                "^<worksheet> => \uFEFF<?xml version='1.0'?><worksheet>"
            })
    void readsTheWaysInWhichValidWorkbooksDiffer(String pattern, String replacement) {
        Map<String, String> parts = parts();
        parts.replaceAll((name, xml) -> xml.replaceAll(pattern, replacement));
        assertThat(parts).isNotEqualTo(parts());
        assertThat(arcs(parts, Texts.reader())).isEqualTo(ARCS);
    }

    @Test
    void needsNoStyles() {
        Map<String, String> parts = parts();
        parts.keySet().removeAll(Set.of("xl/styles.xml", "[Content_Types].xml"));
        assertThat(arcs(parts, Texts.reader())).isEqualTo(ARCS);
    }

    @Test
    void theZeroOfAFormulaThatWasNeverCalculatedIsRefusedOnlyWhereItIsUsed() {
        Map<String, String> parts = parts();
        parts.replaceAll((name, xml) ->
                xml.replace("<v>0.9<", "<v>0<").replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
        assertThatThrownBy(() -> arcs(parts, Texts.reader())).hasMessageContaining("never calculated");
        assertThat(arcs(parts, Texts.reader("equal"))).isEqualTo("#1>7 617/500 1/2, #1>7 1/2 1/2");
    }

    @Test
    void namesItsSheetsWhenTheFirstDoesNotFit() {
        Map<String, String> parts = parts();
        parts.replaceAll((name, xml) -> xml.replace("<sheets>", "<sheets><sheet name='Notes' r:id='b'/>"));
        parts.put(
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row><c t='str'><v>Read me</v></c></row></sheetData></worksheet>");
        assertThatThrownBy(() -> arcs(parts, Texts.reader())).hasMessageContainingAll("'Notes'", "'One'", "--sheet");
        assertThatThrownBy(() -> arcs(parts, Texts.reader().sheet("Two")))
                .hasMessageContaining("none of the sheets 'Notes', 'One'");
        assertThat(List.of("one", "2"))
                .allMatch(sheet -> arcs(parts, Texts.reader().sheet(sheet)).equals(ARCS));
    }

    @Test
    void theSheetIsThatOfTheDemandsWhereTheNetworkHasNone() {
        NetworkReader reader = Texts.reader().sheet("Two");
        assertThatThrownBy(() -> DemandFilesTest.read("a,b,1", Workbooks.of(""), reader))
                .hasMessageContaining("--sheet 'Two'");
        assertThat(DemandFilesTest.read(
                        "\"#1\",7,1",
                        Workbooks.of(Workbooks.ROWS),
                        reader.demandSheet("One").demandColumn("demand", "Share")))
                .containsExactly(new Demand("#1", "7", 0.1), new Demand("#1", "7", 0.9));
    }

    @Test
    void nestingHasALimit() {
        assertThatThrownBy(() -> Texts.read(Workbooks.of("<a>".repeat(200) + "</a>".repeat(200)), Texts.reader()))
                .hasMessageContaining("limit of 100 levels");
    }
}
